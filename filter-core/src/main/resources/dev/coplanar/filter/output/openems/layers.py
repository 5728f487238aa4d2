# ---- Dielectrics ----


def siemens_per_m(permittivity, loss_tangent):
    return 2 * math.pi * MIDDLE_HZ * VACUUM_F_PER_M * permittivity * loss_tangent


def between_walls(csx, mesh, name, permittivity=1, loss_tangent=0):
    """What fills the slots of a sheet that has a thickness, and the height that it is to be given.

    Cells as thin as the metal would shorten the time step. Instead the filling is squeezed into the half cell above
    the sheet, where only the sheet's own Ex, Ey and Hz see it.
    """
    squeeze = 1 + METAL_THICKNESS_MM / (mesh.edge_cell_mm / 2)
    epsilon = [permittivity * squeeze, permittivity * squeeze, permittivity]
    filling = csx.AddMaterial(name)
    filling.SetIsotropy(False)
    filling.SetMaterialProperty(
        epsilon=epsilon, mue=[1, 1, 1 / squeeze], kappa=[siemens_per_m(part, loss_tangent) for part in epsilon]
    )
    return filling, 0.45 * mesh.edge_cell_mm


def add_layers(csx, mesh, x_mm):
    def fill(material, bottom_mm, top_mm):
        material.AddBox([2 * x_mm[0], -mesh.y[-1], bottom_mm], [2 * x_mm[-1], 2 * mesh.y[-1], top_mm], priority=1)

    for index, layer in enumerate(LAYERS):
        kappa = siemens_per_m(layer["permittivity"], layer["loss_tangent"])
        material = csx.AddMaterial(f"layer{index}", epsilon=layer["permittivity"], kappa=kappa)
        fill(material, INTERFACES_MM[index + 1], INTERFACES_MM[index])
    if METAL_THICKNESS_MM > 0 and not mesh.solid:
        air, top_mm = between_walls(csx, mesh, "walls")
        fill(air, 0, top_mm)
