"""Probable readings of damaged or silent passages. They are model-labelled, not compared with a printed page."""

from hullbook.core.rulekit import Reading

READINGS: list[Reading] = []


def _reading(name: str, clause: str, text: str) -> Reading:
    READINGS.append(Reading(name, clause, text))
    return READINGS[-1]


CATEGORY = _reading(
    "category-on-loads",
    "1.A.1.2.2",
    "The 5, 10 or 15 % allowed for a restricted category comes off the design pressure, once. "
    "Terms without a pressure, tanks and watertight bulkheads get no reduction.",
)
POSITION = _reading(
    "position-from-aft",
    "1.A.1.9.2",
    "The 0.4 L line is measured from the aft end. A member that reaches it takes the forward pressure.",
)
SPEED_CAP = _reading(
    "speed-cap", "1.A.1.9.3", "v_max caps the speed in the speed factors. The limits of 1.A.1.10.1 use the true speed."
)
NOT_WALKED_ON = _reading(
    "roof-not-walked-on",
    "1.A.1.9.4",
    "A roof takes the 4.0 kN/m² minimum only if the design says that nobody walks on it.",
)
BREADTH = _reading("panel-breadth", "1.B.6", "b, which only a lost sketch defines, is the panel's short side in mm.")
SPEED_FACTOR = _reading(
    "speed-factor-outside-root", "1.B.6.2.1", "In Table 1.8 the root covers the pressure and not the speed factor."
)
FORE_PRESSURE = _reading(
    "fore-pressure",
    "1.B.6.2.3",
    "A motor craft's bottom and keel laminates take the forward pressure over their whole length.",
)
COUNTERPART = _reading(
    "heaviest-counterpart",
    "1.B.6",
    "Where one member may not be lighter than another (bottom and side, keel and bottom, floor and frame), "
    "what counts is the weight or modulus that the other needs, not what it has. The most demanding one in the "
    "design is taken: from the same load region, or from anywhere for a member that runs the length of the hull.",
)
CURVATURE = _reading(
    "curvature", "1.B.4.4.2.4", "h is the rise and s the chord. The factor never exceeds 1 and never lowers a minimum."
)
LEAN_LAMINATE = _reading(
    "lean-laminate",
    "1.B.4.5.2",
    "The formulas for tensile strength and K_Z turn at 20 % glass. A leaner laminate gets no credit for that.",
)
LAY_UP_CONTENT = _reading(
    "lay-up-content",
    "1.B.3.3",
    "Mat holds 30 % glass and woven roving 50 %. A design whose glass content is over one percentage point from "
    "what that gives for one of its lay-ups needs the content measured.",
)
STARTED_LAYER = _reading(
    "started-600", "1.B.7.1.4", "A width that grows for each further 600 g/m² grows by a whole step for a part of 600."
)
PLYWOOD_ANGLES = _reading(
    "table-1.10",
    "1.B.7.1.7",
    "Each row gives flange widths, then glass weights, for: main bulkhead on both sides; forebody on one, on both; "
    "aft on one, on both. The 155 mm at 15 m is kept though it breaks the trend. The row is the first that "
    "reaches both the craft's length and the plywood's thickness.",
)
PLYWOOD_STRENGTH = _reading(
    "plywood-strength", "1.B.7.6.8", "The breaking stress of a plywood bulkhead is its timber's compression strength."
)
BULKHEAD_HEAD = _reading(
    "bulkhead-head",
    "1.B.7.6.2",
    "h' is taken to the middle of a vertical stiffener, as printed, though statics suggests its top. This is the "
    "safe side.",
)
BULKHEAD_SPACING = _reading("bulkhead-spacing", "1.B.7.6.2", "For a horizontal stiffener, b is the stiffener spacing.")
INSIDE_DECKHOUSE = _reading("k8", "1.B.8.2.1", "k8 is 1 below 10 m, where the book does not define it.")
ROOF_BEAMS = _reading(
    "roof-beams", "1.B.8.2.1", "No table names deckhouse roof beams. They follow Table 1.17 with the roof's pressure."
)
