# ---- Constants and scales ----

LIGHT_MM_PER_S = 299_792_458e3
VACUUM_F_PER_M = 8.8541878128e-12
VACUUM_H_PER_M = 1.25663706212e-6
PML_CELLS = 8
# Beside and above the line. A fence lets so little out that Mur's condition will do, at a fraction of the cost.
SIDE_ABSORBER, SIDE_CELLS = ("MUR", 1) if FENCE else (f"PML_{PML_CELLS}", PML_CELLS)
if HOUSING_MM:
    SIDE_ABSORBER, SIDE_CELLS = "PEC", 0
DEFAULT_PERIODS = 45
# A sign of error above this fraction of the incident wave brings a warning.
TRUSTED_ERROR = 0.005

MIDDLE_HZ = (FROM_HZ + TO_HZ) / 2
# Each feed by the distance from its outer gap. Its last row is the line at the ports.
FLANKS_MM = np.array(ENDS_MM or [(0, STRIP_MM / 2, STRIP_MM / 2 + SLOT_MM)], float)
END_MM, STRIP_EDGE_MM, GROUND_EDGE_MM = FLANKS_MM[-1]
# From here on, x = 0 and x = LENGTH_MM are the reference planes.
LENGTH_MM += 2 * END_MM
METAL_MM, CUTS_MM = (
    [(left + END_MM, right + END_MM, bottom, top) for left, right, bottom, top in areas]
    for areas in (METAL_MM + STRAPS_MM, CUTS_MM)
)
for placed in OVERLAYS + PLANES + [FENCE or {}]:
    placed.update({key: placed[key] + END_MM for key in ("left_mm", "right_mm", "middle_mm") if key in placed})
if FENCE:
    FENCE["row_mm"] += GROUND_EDGE_MM - FLANKS_MM[0, 2]
INTERFACES_MM = -np.cumsum([0] + [layer["thickness_mm"] for layer in LAYERS])
COVERS = OVERLAYS + PLANES
COVER_HEIGHTS_MM = sorted({cover["height_mm"] for cover in COVERS})
# Beyond the reference planes.
OVERHANG_MM = max([0] + [max(-cover["left_mm"], cover["right_mm"] - LENGTH_MM) for cover in COVERS])
SKIN_DEPTH_MM = 1e3 / math.sqrt(math.pi * MIDDLE_HZ * VACUUM_H_PER_M * (CONDUCTIVITY_S_PER_M or math.inf))
# openEMS's Gaussian is 20 dB down this far from its centre, and lasts 9 / pi over that.
PULSE_HALF_WIDTH_HZ = max(0.6 * MIDDLE_HZ, 0.6 * (TO_HZ - FROM_HZ))
PULSE_S = 9 / (math.pi * PULSE_HALF_WIDTH_HZ)


def estimated_permittivity():
    """Of the line, by partial capacitances. It only sizes the mesh and shapes the source."""

    def capacitance(modulus):
        # K(k) / K'(k), from the arithmetic-geometric mean.
        means = np.array([[1.0, 1.0], [modulus, math.sqrt(1 - modulus**2)]])
        for _ in range(20):
            means = np.array([means.mean(axis=0), np.sqrt(means.prod(axis=0))])
        return means[0, 0] / means[0, 1]

    def down_to(depth_mm):
        inner, outer = (math.pi * edge / (2 * depth_mm) for edge in (STRIP_EDGE_MM, GROUND_EDGE_MM))
        return capacitance(math.exp(inner - outer) * math.expm1(-2 * inner) / math.expm1(-2 * outer))

    steps = -np.diff([layer["permittivity"] for layer in LAYERS] + [1])
    filled = sum(step * down_to(-z) for step, z in zip(steps, INTERFACES_MM[1:]))
    above = capacitance(STRIP_EDGE_MM / GROUND_EDGE_MM)
    unbacked = 1 + filled / (2 * above)
    if not BACKED:
        return unbacked
    depth_mm = -INTERFACES_MM[-1]
    in_series = depth_mm / sum(layer["thickness_mm"] / layer["permittivity"] for layer in LAYERS)
    inner, outer = (math.tanh(math.pi * edge / (2 * depth_mm)) for edge in (STRIP_EDGE_MM, GROUND_EDGE_MM))
    below = capacitance(inner / outer)
    return max(unbacked, (above + in_series * below) / (above + below))


LINE_PERMITTIVITY = estimated_permittivity()
AIR_WAVELENGTH_MM = LIGHT_MM_PER_S / MIDDLE_HZ
GUIDE_WAVELENGTH_MM = AIR_WAVELENGTH_MM / math.sqrt(LINE_PERMITTIVITY)
