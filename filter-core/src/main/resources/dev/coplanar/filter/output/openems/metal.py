# ---- Conductors ----

# Faces stand for solid metal only where the current of one does not reach the other.
LEAST_SOLID_SKIN_DEPTHS = 6
CAN_BE_SOLID = METAL_THICKNESS_MM > LEAST_SOLID_SKIN_DEPTHS * SKIN_DEPTH_MM
# A square corner's current goes as r^(-1/3), and so loses more than the same current spread over the corner's cell.
CORNER_RESISTANCE_RATIO = 4 / 3


def solid_by_default():
    """Metal that is thinner than half a cell gains little from cells of its own, and they shorten the time step."""
    return (BACKED or COATING is not None) and CAN_BE_SOLID and METAL_THICKNESS_MM >= edge_scale_mm(outline()[2]) / 2


def runs(filled):
    """The start and the end of each run of true values."""
    return np.flatnonzero(np.diff(filled, prepend=False, append=False)).reshape(-1, 2)


def cover(material, x_mm, y_mm, filled, priority, bottom_mm=0, top_mm=0, grown_mm=0):
    """Covers the filled cells between these lines with few boxes."""
    slack_mm = grown_mm + 1e-6 * np.diff(y_mm).min()
    bands = [0, *(np.flatnonzero((filled[:, 1:] != filled[:, :-1]).any(axis=0)) + 1), filled.shape[1]]
    for near, far in zip(bands, bands[1:]):
        for left, right in runs(filled[:, near]):
            material.AddBox(
                [x_mm[left] - slack_mm, y_mm[near] - slack_mm, bottom_mm],
                [x_mm[right] + slack_mm, y_mm[far] + slack_mm, top_mm],
                priority=priority,
            )


def cover_within_rim(material, x_mm, y_mm, nodes, priority, z_mm=0):
    """Covers the metal's nodes, all but the outermost."""

    def between(lines):
        return np.concatenate([lines[:1], (lines[1:] + lines[:-1]) / 2, lines[-1:]])

    around = np.pad(nodes, 1, mode="edge")
    inner = nodes & around[2:, 1:-1] & around[:-2, 1:-1] & around[1:-1, 2:] & around[1:-1, :-2]
    cover(material, between(x_mm), between(y_mm), inner, priority, z_mm, z_mm)


def sheet(csx, name, ratio, thickness_mm=METAL_THICKNESS_MM):
    """As many skin depths thick as the real metal, with this many times its surface impedance."""
    # Hammerstad and Jensen, IEEE MTT-S Digest (1980).
    ratio *= 1 + 2 / math.pi * math.atan(1.4 * (ROUGHNESS_MM / SKIN_DEPTH_MM) ** 2)
    return csx.AddConductingSheet(
        name, conductivity=CONDUCTIVITY_S_PER_M / ratio**2, thickness=thickness_mm * 1e-3 * ratio
    )


def face(csx, name, ratio=1):
    """Metal with a field on one side only: half of a sheet twice as thick, whose two sides share the current."""
    # Metal any deeper carries no current, and would only leave the range of openEMS's fit.
    return sheet(csx, name, 2 * ratio, 2 * min(METAL_THICKNESS_MM, LEAST_SOLID_SKIN_DEPTHS * SKIN_DEPTH_MM))


def rim_resistance_ratio(edge_cell_mm):
    """By how much the outermost line's surface impedance must rise to lose what a real edge loses.

    Near the edge of a sheet the current goes as 1 / sqrt(r). A square edge of thickness t loses as much as that
    current does from r = t / (4 pi e^pi) on: Lewin's stopping distance. The outermost line gathers the current up to
    5/6 of a cell and spreads it over a whole one, which gives 10/3 where the integral gives the logarithm.
    Two things do part of this already. openEMS doubles that line's impedance. And the air between the walls draws
    current to it: by a static solve on this mesh, its square grows by 0.45 for each cell of thickness.
    """
    stopping_mm = METAL_THICKNESS_MM / (4 * math.pi * math.exp(math.pi))
    already = 2 * (1 + 0.45 * METAL_THICKNESS_MM / edge_cell_mm)
    return max(1, math.log(5 / 6 * edge_cell_mm / stopping_mm) / (10 / 3)) / already


def add_sheet_metal(csx, mesh, x_mm, plain):
    nodes = is_metal(x_mm, mesh.y, plain, mesh.ground_end_mm)
    cells = nodes[1:, 1:] & nodes[1:, :-1] & nodes[:-1, 1:] & nodes[:-1, :-1]
    if CONDUCTIVITY_S_PER_M is None:
        cover(csx.AddMetal("metal"), x_mm, mesh.y, cells, 10)
        return
    # One of a sheet's two sides is plated.
    plated = (1 + FINISH_RATIO) / 2
    cover(sheet(csx, "rim", plated * rim_resistance_ratio(mesh.edge_cell_mm)), x_mm, mesh.y, cells, 10)
    cover_within_rim(sheet(csx, "metal", plated), x_mm, mesh.y, nodes, 11)


def add_solid_metal(csx, mesh, x_mm, plain):
    """No mesh resolves the skin depth, so lossy metal is a closed shell with the surface impedance."""
    y_mm, top_mm = mesh.y, mesh.metal_top_mm
    cells = is_metal((x_mm[1:] + x_mm[:-1]) / 2, (y_mm[1:] + y_mm[:-1]) / 2, plain, mesh.ground_end_mm)
    if CONDUCTIVITY_S_PER_M is None:
        cover(csx.AddMetal("metal"), x_mm, y_mm, cells, 10, 0, top_mm)
        return
    around = np.pad(cells, 1, mode="edge")
    nodes = around[1:, 1:] | around[1:, :-1] | around[:-1, 1:] | around[:-1, :-1]
    # openEMS doubles the impedance along a rim, but the corner's other half lies on the wall.
    faces = face(csx, "faces", FINISH_RATIO)
    underside = faces if FINISH_RATIO == 1 else face(csx, "underside")
    for z_mm, flat, ratio in (0, underside, (1 + FINISH_RATIO) / 2), (top_mm, faces, FINISH_RATIO):
        cover(face(csx, "corners", ratio * CORNER_RESISTANCE_RATIO / 2), x_mm, y_mm, cells, 10, z_mm, z_mm)
        cover_within_rim(flat, x_mm, y_mm, nodes, 11, z_mm)
    for y, walls in zip(y_mm[1:], np.diff(cells, axis=1).T):
        for left, right in runs(walls):
            faces.AddBox([x_mm[left], y, 0], [x_mm[right], y, top_mm], priority=9)
    for x, walls in zip(x_mm[1:], np.diff(cells, axis=0)):
        for near, far in runs(walls):
            faces.AddBox([x, y_mm[near], 0], [x, y_mm[far], top_mm], priority=9)


def add_backing(csx, mesh, x_mm):
    backing = csx.AddMetal("backing") if CONDUCTIVITY_S_PER_M is None else face(csx, "backing")
    z_mm = INTERFACES_MM[-1]
    backing.AddBox([2 * x_mm[0], -mesh.y[-1], z_mm], [2 * x_mm[-1], 2 * mesh.y[-1], z_mm], priority=10)


def add_vias(csx, mesh, x_mm, plain):
    """A post acts as if it were a third of a cell thinner than the circle that picks its nodes."""
    vias = csx.AddMetal("vias")
    for x, row_mm in via_centres_mm(x_mm[0], x_mm[-1], plain):
        across_mm = np.interp(row_mm, mesh.y, np.gradient(mesh.y))
        cell_mm = (np.interp(x, x_mm, np.gradient(x_mm)) + across_mm) / 2
        radius_mm = min(FENCE["drill_mm"] / 2 + cell_mm / 3, FENCE["row_mm"] - GROUND_EDGE_MM)
        vias.AddCylinder([x, row_mm, INTERFACES_MM[-1]], [x, row_mm, 0], radius_mm, priority=5)


def add_metal(csx, mesh, x_mm, plain):
    (add_solid_metal if mesh.solid else add_sheet_metal)(csx, mesh, x_mm, plain)
    if BACKED:
        add_backing(csx, mesh, x_mm)
    if FENCE:
        add_vias(csx, mesh, x_mm, plain)
