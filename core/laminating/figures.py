"""The numbers that a batch or a lay-up may carry. `usual` catches a slip of unit, and is no rule value."""

from typing import NamedTuple


class Figure(NamedTuple):
    title: str
    unit: str
    usual: tuple[float, float]


OF_BATCH = {
    "store-min-c": Figure("coldest store that the maker allows", "°C", (-40, 30)),
    "store-max-c": Figure("warmest store that the maker allows", "°C", (-40, 45)),
    "shop-min-c": Figure("coldest shop that the maker allows", "°C", (10, 30)),
    "shop-max-c": Figure("warmest shop that the maker allows", "°C", (15, 40)),
    "shop-max-rh": Figure("highest humidity that the maker allows", "%", (30, 90)),
    "cure-hours": Figure("maker's time in the mould", "h", (2, 240)),
    "pause-hours": Figure("longest pause proved for the resin", "h", (0, 168)),
    "density-kg-m3": Figure("density of a core", "kg/m3", (20, 400)),
    "moisture-percent": Figure("mean moisture of balsa", "%", (1, 40)),
    "alkali-percent": Figure("alkali oxide in the glass", "%", (0, 20)),
    "resin-volume-percent": Figure("resin in a prepreg, by volume", "%", (15, 70)),
    "service-min-c": Figure("coldest service of an adhesive", "°C", (-100, 20)),
    "service-max-c": Figure("warmest service of an adhesive", "°C", (20, 300)),
    "filler-max-percent": Figure("most filler that the maker allows", "%", (0, 60)),
    "pigment-max-percent": Figure("most pigment that the maker allows", "%", (0, 20)),
}

OF_LAY_UP = {
    "gelcoat-mm": Figure("gelcoat thickness", "mm", (0.1, 2)),
    "gelcoat-hours": Figure("wait between the gelcoat and the first ply", "h", (0, 96)),
    "overlap-mm": Figure("overlap of the reinforcement", "mm", (10, 500)),
    "overlap-shift-mm": Figure("offset between the overlaps of two plies", "mm", (10, 3000)),
    "taper-mm": Figure("width of a step for each 600 g/m²", "mm", (5, 500)),
    "gel-minutes": Figure("gel time of the resin", "min", (3, 600)),
    "material-c": Figure("temperature of the materials at the start", "°C", (0, 45)),
    "first-ply-glass-percent": Figure("glass in the first ply", "%", (10, 70)),
    "filler-percent": Figure("filler in the resin, with any thixotrope", "%", (0, 60)),
    "thixotrope-percent": Figure("thixotrope in the resin", "%", (0, 10)),
    "gelcoat-thixotrope-percent": Figure("thixotrope in the gelcoat", "%", (0, 10)),
    "pigment-percent": Figure("pigment", "%", (0, 20)),
    "core-taper": Figure("length of a core's taper over its thickness", "", (0, 20)),
    "core-bed-g-m2": Figure("wet laminate that the core was bedded in", "g/m2", (100, 3000)),
    "roving-mm": Figure("length of the chopped roving", "mm", (5, 150)),
    "roll-out-g-m2": Figure("glass sprayed between two rollings", "g/m2", (100, 5000)),
    "first-roll-mm": Figure("thickness after the first rolling", "mm", (0.2, 10)),
    "roll-out-mm": Figure("thickness added between two rollings", "mm", (0.2, 10)),
}

OF_SPRAY_TEST = {
    "glass-content": Figure("glass content", "%", (15, 75)),
    "tensile-strength": Figure("tensile strength, dry", "MPa", (20, 1200)),
    "wet-tensile-strength": Figure("tensile strength, wet", "MPa", (20, 1200)),
    "tensile-modulus": Figure("tensile modulus, dry", "MPa", (1500, 250_000)),
    "flexural-strength": Figure("flexural strength, dry", "MPa", (30, 1200)),
    "wet-flexural-strength": Figure("flexural strength, wet", "MPa", (30, 1200)),
    "absorption-3-days": Figure("water taken up in 3 days", "%", (0, 10)),
    "absorption-7-days": Figure("water taken up in 7 days", "%", (0, 10)),
    "absorption-30-days": Figure("water taken up in 30 days", "%", (0, 10)),
}
