"""Table 7.4.7: approximate section moduli of top hats in the rule laminate."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import product
from math import prod

from hullbook.core.rulekit import OutOfScope, Reading

TABLE = Reading(
    "prs-top-hat-table",
    "7.4.7",
    "The columns are the crown's glass times its width, and values between entries are interpolated. Six entries above "
    "their row's trend are lowered to it, and one below that for lighter plating is raised to that.",
)

_CROWNS = (80, 160, 240, 320, 400, 560, 720, 800, 960)
# Height in mm and the plating's glass in g/m², then cm³ for each crown in kg/m² × mm.
_PRINTED = """
 20 2000  5.3   10   15   20   24   32    -    -    -
 20 4000  6.6   12   17   23   28   38   48   54   66
 20 6000    -   15   21   27   33   44   55   62   75
 20 8000    -    -   26   31   38   51   63   71   85
 40 2000   11   19   28   36   43   58    -    -    -
 40 4000   12   21   31   40   49   66   83   91  108
 40 6000   14   24   34   43   53   72   91  100  119
 40 8000    -   27   37   48   58   78   98  109  129
 60 2000   19   31   43   54   66   87    -    -    -
 60 4000   21   34   48   59   71   96  120  132  155
 60 6000   23   36   50   63   78  103  129  142  167
 60 8000   25   40   53   67   81  110  137  151  178
 80 2000   30   46   60   75   89  118    -    -    -
 80 4000   33   50   65   81   97  130  161  175  205
 80 6000   35   53   69   86  103  137  170  186  219
 80 8000   38   56   74   91  109  145  180  197  231
100 2000   41   60   78   95  114  150    -    -    -
100 4000   44   65   84  103  123  163  201  219  254
100 6000   47   69   89  109  130  171  212  231  270
100 8000   50   75   93  114  136  179  222  242  283
120 2000   59   81  102  122  144  186    -    -    -
120 4000   64   88  110  132  156  202  248  268  310
120 6000   68   93  116  139  164  213  261  283  328
120 8000   72   98  122  146  171  222  272  295  343
150 2000   91  118  143  167  194  246    -    -    -
150 4000   91  129  155  181  210  267  323  348  398
150 6000  105  136  163  191  221  281  340  366  421
150 8000  110  142  170  199  230  292  354  380  438
180 2000  133  165  193  221  252  314    -    -    -
180 4000  146  180  210  241  274  341  408  436  496
180 6000  154  190  222  254  289  360  429  456  522
180 8000  162  198  231  264  301  373  445  476  543
210 2000  202  238  269  300  336  407    -    -    -
210 4000  221  260  294  327  366  442  518  549  617
210 6000  235  276  311  346  386  466  545  578  650
210 8000  247  288  325  361  402  485  567  602  677
240 2000  252  293  328  362  403  483    -    -    -
240 4000  277  321  358  395  439  525  611  646  722
240 6000  294  340  379  418  463  553  643  680  761
240 8000  308  355  395  438  483  575  674  707  791
270 2000  332  378  415  453  498  583    -    -    -
270 4000  364  413  453  494  542  637  732  770  854
270 6000  387  437  480  522  572  672  771  812  901
270 8000  405  457  501  545  597  699  802  844  937
300 2000  397  447  489  530  579  677    -    -    -
300 4000  436  489  533  578  630  736  839  881  974
300 6000  463  518  565  611  666  775  884  929 1031
300 8000  484  541  590  638  694  807  919  966 1068
330 2000  503  558  602  646  700  807    -    -    -
330 4000  551  608  656  703  760  874  987 1032 1131
330 6000  585  645  696  744  803  922 1040 1087 1193
330 8000  613  678  726  777  838  960 1082 1131 1241
360 2000  584  644  691  738  797  912    -    -    -
360 4000  639  702  754  803  865  988 1101 1159 1267
360 6000  680  744  798  851  915 1043 1171 1222 1335
360 8000  712  778  833  889  955 1087 1218 1271 1389
"""
_MODULI = {
    (int(height), int(plating), crown): float(cell)
    for height, plating, *cells in map(str.split, _PRINTED.strip().splitlines())
    for crown, cell in zip(_CROWNS, cells, strict=True)
    if cell != "-"
}
_AXES = [sorted({key[axis] for key in _MODULI}) for axis in range(3)]


def _neighbours(axis: Sequence[int], value: float) -> list[tuple[int, float]]:
    """The entries to interpolate between, with their weights. Past the last entry, that one is safe."""
    value = min(round(value, 6), axis[-1])
    if value < axis[0]:
        raise OutOfScope("The section is smaller than any in Table 7.4.7. Take out tabled_modulus to have it computed.")
    index = bisect_left(axis, value)
    if axis[index] == value:
        return [(axis[index], 1)]
    low, high = axis[index - 1], axis[index]
    return [(low, (high - value) / (high - low)), (high, (value - low) / (high - low))]


def tabled_modulus(height: float, plating: float, crown: float) -> float:
    modulus = 0.0
    for corner in product(*map(_neighbours, _AXES, (height, plating, crown))):
        (at_height, at_plating, at_crown), weights = zip(*corner, strict=True)
        if (cell := _MODULI.get((at_height, at_plating, at_crown))) is None:
            raise OutOfScope("Table 7.4.7 is blank for this section. Take out tabled_modulus to have it computed.")
        modulus += cell * prod(weights)
    return modulus
