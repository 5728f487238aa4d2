# ---- The pattern, seen from above ----


def beyond_gaps_mm(x_mm):
    return np.maximum(END_MM - x_mm, x_mm - (LENGTH_MM - END_MM))


def slot_edges_mm(x_mm, plain=False, flanks_mm=FLANKS_MM):
    """The strip's and the ground's. A plain line is that of the ports throughout."""
    along_mm = np.full_like(x_mm, END_MM) if plain else beyond_gaps_mm(x_mm)
    return [np.interp(along_mm, flanks_mm[:, 0], flanks_mm[:, column]) for column in (1, 2)]


def is_metal(x_mm, y_mm, plain=False, ground_end_mm=math.inf, flanks_mm=FLANKS_MM):
    """A table over the two lists of coordinates."""
    x, y = np.meshgrid(np.asarray(x_mm, float), np.abs(y_mm), indexing="ij")
    strip_mm, ground_mm = slot_edges_mm(x, plain, flanks_mm)
    metal = ((ground_mm < y) & (y < ground_end_mm)) | ((y < strip_mm) & (plain | (beyond_gaps_mm(x) >= 0)))
    for left, right, _, top in [] if plain else CUTS_MM:
        metal &= ~((left < x) & (x < right) & (strip_mm < y) & (y < top))
    for left, right, bottom, top in [] if plain else METAL_MM:
        metal |= (left <= x) & (x <= right) & (bottom <= y) & (y <= top)
    return metal


def outline():
    """The metal's edges across x and across y, as (position, direction away from the metal), and its finest feature."""
    corners = np.reshape(METAL_MM + CUTS_MM, (-1, 4))
    first_mm, last_mm = END_MM, LENGTH_MM - END_MM
    x = np.unique(np.round([first_mm - SLOT_MM, first_mm, last_mm, last_mm + SLOT_MM, *corners[:, :2].flat], 9))
    beyond_mm = max([FLANKS_MM[0, 2], *corners[:, 3]]) + SLOT_MM
    y = np.unique(np.round([*FLANKS_MM[0, 1:], beyond_mm, *np.abs(corners[:, 2:]).flat], 9))
    y = np.concatenate([-y[::-1], y])
    metal = is_metal((x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2, flanks_mm=FLANKS_MM[:1]).astype(int)
    edges, finest_mm = [], math.inf
    for lines, rows in ((x, metal.T), (y, metal)):
        found = set()
        for row in rows:
            changes = np.flatnonzero(np.diff(row))
            found |= {(lines[at + 1], row[at] - row[at + 1]) for at in changes}
            finest_mm = min([finest_mm, *np.diff(lines[changes + 1])])
        edges.append(sorted(found))
    if len(FLANKS_MM) > 2:
        edges[1] += [(STRIP_EDGE_MM, 1), (GROUND_EDGE_MM, -1)]
        finest_mm = min(finest_mm, GROUND_EDGE_MM - STRIP_EDGE_MM)
    return edges[0], edges[1], finest_mm


def via_row_mm(x_mm, plain=False):
    return FENCE["row_mm"] - GROUND_EDGE_MM + slot_edges_mm(x_mm, plain)[1]


def via_centres_mm(from_mm, to_mm, plain=False):
    """As (x, y), within this range along x. A plain line has no cuts to move them."""
    first, last = ((at_mm - FENCE["middle_mm"]) / FENCE["pitch_mm"] for at_mm in (from_mm, to_mm))
    moved = [] if plain else MOVED_VIAS_MM
    moved_mm = max([-math.inf, *(along_mm for along_mm, _ in moved)]) + FENCE["pitch_mm"] / 2
    regular_mm = FENCE["pitch_mm"] * np.arange(math.ceil(first), math.floor(last) + 1)
    places = sorted(moved + [(along_mm, 0) for along_mm in regular_mm if abs(along_mm) > moved_mm])
    return [
        (FENCE["middle_mm"] + along_mm, float(via_row_mm(FENCE["middle_mm"] + along_mm, plain)) + outwards_mm)
        for along_mm, outwards_mm in places
    ]
