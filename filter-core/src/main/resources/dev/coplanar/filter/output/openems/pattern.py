# ---- The pattern, seen from above ----


def is_metal(x_mm, y_mm, plain=False):
    """A table over the two lists of coordinates. A plain line has the feeds' strip throughout."""
    x, y = np.meshgrid(x_mm, np.abs(y_mm), indexing="ij")
    metal = (y > GROUND_EDGE_MM) | ((y < STRIP_EDGE_MM) & (plain | (x <= 0) | (x >= LENGTH_MM)))
    for left, right, bottom, top in METAL_MM:
        metal |= (left <= x) & (x <= right) & (bottom <= y) & (y <= top)
    return metal


def outline():
    """The metal's edges across x and across y, as (position, direction away from the metal), and its finest feature."""
    corners = np.reshape(METAL_MM, (-1, 4))
    x = np.unique([-SLOT_MM, 0, LENGTH_MM, LENGTH_MM + SLOT_MM, *corners[:, :2].flat])
    y = np.unique([STRIP_EDGE_MM, GROUND_EDGE_MM, GROUND_EDGE_MM + SLOT_MM, *np.abs(corners[:, 2:]).flat])
    y = np.concatenate([-y[::-1], y])
    metal = is_metal((x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2).astype(int)
    edges, finest_mm = [], math.inf
    for lines, rows in ((x, metal.T), (y, metal)):
        found = set()
        for row in rows:
            changes = np.flatnonzero(np.diff(row))
            found |= {(lines[at + 1], row[at] - row[at + 1]) for at in changes}
            finest_mm = min([finest_mm, *np.diff(lines[changes + 1])])
        edges.append(sorted(found))
    return edges[0], edges[1], finest_mm


def via_centres_mm(from_mm, to_mm):
    """Along x, within this range."""
    first, last = ((at_mm - FENCE["middle_mm"]) / FENCE["pitch_mm"] for at_mm in (from_mm, to_mm))
    return FENCE["middle_mm"] + FENCE["pitch_mm"] * np.arange(math.ceil(first), math.floor(last) + 1)
