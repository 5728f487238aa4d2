# ---- Overlays and tuning planes ----


def nearest(lines_mm, at_mm):
    """openEMS ignores a sheet that is not exactly on a line."""
    return lines_mm[np.abs(lines_mm - at_mm).argmin()]


def last_line_mm(lines_mm, edge_mm, outward):
    """Of a sheet that is to act as if it ended at this edge, a third of a cell further out."""
    lines_mm = lines_mm[::outward]
    return lines_mm[np.abs(lines_mm[:-1] + np.diff(lines_mm) / 3 - edge_mm).argmin()]


def add_roof(metal, mesh, cover, side_mm):
    """Returns where the mesh has its two ends and its height."""
    slack_mm = 1e-6 * mesh.edge_cell_mm
    left_mm = last_line_mm(mesh.x, cover["left_mm"], -1) - slack_mm
    right_mm = last_line_mm(mesh.x, cover["right_mm"], 1) + slack_mm
    z_mm = nearest(mesh.z, mesh.metal_top_mm + cover["height_mm"])
    metal.AddBox([left_mm, -side_mm, z_mm], [right_mm, side_mm + slack_mm, z_mm], priority=8)
    return left_mm, right_mm, z_mm


def patch_slices(x_mm, overlay):
    """Along x, as (left, right, complex permittivity).

    The lines suit the bridge's edges, so the patch's faces cut through cells. openEMS samples a cell at its middle
    for the field across such a face, which sees the two media in series, and at its quarters for the fields along it,
    which see that half of the cell in parallel.
    """
    left_mm, right_mm = overlay["left_mm"], overlay["right_mm"]
    whole = overlay["permittivity"] * (1 - 1j * overlay["loss_tangent"])

    def share(from_mm, to_mm):
        return max(0, min(to_mm, right_mm) - max(from_mm, left_mm)) / (to_mm - from_mm)

    first, last = np.searchsorted(x_mm, [left_mm, right_mm])
    slices = [(x_mm[first], x_mm[last - 1], whole)]
    for start_mm, stop_mm in (x_mm[first - 1 : first + 1], x_mm[last - 1 : last + 1]):
        before_mm, middle_mm, after_mm = start_mm + (stop_mm - start_mm) * np.array([3, 4, 5]) / 8
        slices += [
            (start_mm, before_mm, 1 + (whole - 1) * share(start_mm, middle_mm)),
            (before_mm, after_mm, 1 / (1 + (1 / whole - 1) * share(start_mm, stop_mm))),
            (after_mm, stop_mm, 1 + (whole - 1) * share(middle_mm, stop_mm)),
        ]
    return [piece for piece in slices if piece[2] != 1]


def add_overlays(csx, mesh):
    for index, overlay in enumerate(OVERLAYS):
        bridge = csx.AddMetal(f"bridge{index}")
        side_mm = nearest(mesh.y, overlay["half_width_mm"])
        left_mm, right_mm, top_mm = add_roof(bridge, mesh, overlay, side_mm)
        bridge.AddBox([left_mm, side_mm, mesh.metal_top_mm], [right_mm, side_mm, top_mm], priority=8)
        for piece, (from_mm, to_mm, mixed) in enumerate(patch_slices(mesh.x, overlay)):
            name, permittivity, loss_tangent = f"patch{index}.{piece}", mixed.real, -mixed.imag / mixed.real
            patch = csx.AddMaterial(name, epsilon=permittivity, kappa=siemens_per_m(permittivity, loss_tangent))
            patch.AddBox([from_mm, -side_mm, 0], [to_mm, side_mm, top_mm], priority=2)
            if METAL_THICKNESS_MM > 0 and not mesh.solid:
                filling, height_mm = between_walls(csx, mesh, name + ".walls", permittivity, loss_tangent)
                filling.AddBox([from_mm, -side_mm, 0], [to_mm, side_mm, height_mm], priority=3)


def add_planes(csx, mesh):
    for index, plane in enumerate(PLANES):
        add_roof(csx.AddMetal(f"plane{index}"), mesh, plane, last_line_mm(mesh.y, plane["half_width_mm"], 1))
