# ---- Mesh ----


def graded(start_mm, stop_mm, cell_mm_at, odd=False):
    """The lines after start, up to stop, with cells about as large as the function allows."""
    samples = start_mm + (stop_mm - start_mm) * (1 - np.cos(np.linspace(0, math.pi, 2001))) / 2
    steps = np.abs(np.diff(samples)) / cell_mm_at((samples[1:] + samples[:-1]) / 2)
    cells = np.concatenate([[0], np.cumsum(steps)])
    count = 2 * round(cells[-1] / 2 - 0.4) + 1 if odd else max(1, math.ceil(cells[-1] - 0.3))
    return list(np.interp(np.linspace(0, cells[-1], count + 1)[1:], cells, samples))


def with_absorber(lines, cells=PML_CELLS):
    return lines + [lines[-1] + (lines[-1] - lines[-2]) * cell for cell in range(1, cells + 1)]


def edge_scale_mm(finest_mm):
    """The cell that the metal's edges need at a density of 1."""
    to_backing_mm = -INTERFACES_MM[-1] if BACKED else math.inf
    finest_mm = min([finest_mm, *COVER_HEIGHTS_MM])
    return min(SLOT_MM / 10, STRIP_MM / 8, finest_mm / 3, (LID_MM or math.inf) / 4, to_backing_mm / 4)


# Where a bridge or a plane ends. Outward is the direction away from its metal, or 0 where it lies in the mesh's plane.
CoverEdge = namedtuple("CoverEdge", "at_mm outward cell_mm")


def with_cover_lines(lines_mm, edges, cell_mm_at):
    """Adds those of the one-third rule. The pattern matters more, so a line of its own stands in for a close one."""
    lines_mm = list(lines_mm)
    for edge in edges:
        cell_mm = cell_mm_at(np.array([edge.at_mm]))[0]
        for third in (-1, 2):
            wanted_mm = edge.at_mm + edge.outward * third * cell_mm / 3
            if all(abs(wanted_mm - line_mm) > 0.3 * cell_mm for line_mm in lines_mm):
                lines_mm.append(wanted_mm)
    return sorted(lines_mm)


class Mesh:
    """Lines that crowd at the metal's edges, and the places of the sources and probes on the feeds."""

    def __init__(self, density, solid, endless=False):
        self.solid = solid
        self.ground_end_mm, self.substrate_end_mm = (math.inf, math.inf) if endless or not EDGES_MM else EDGES_MM
        self.metal_top_mm = METAL_THICKNESS_MM if solid else 0
        x_edges, y_edges, finest_mm = outline()
        shortest_mm = LIGHT_MM_PER_S / TO_HZ
        densest = max(max(layer["permittivity"], layer.get("in_plane", 1)) for layer in LAYERS + OVERLAYS)
        self.density = density
        self.growth = 0.35 / math.sqrt(density)
        self.air_cell_mm = shortest_mm / 18 / density
        self.layer_cell_mm = shortest_mm / math.sqrt(densest) / 15 / density
        self.line_cell_mm = min(GUIDE_WAVELENGTH_MM / 40 / density, self.layer_cell_mm)
        if FENCE:
            # Whatever the density, a via gets two cells across the line and one along it.
            self.via_cell_mm = FENCE["drill_mm"] / 2 / max(1, density)
            along_mm = min(self.line_cell_mm, FENCE["drill_mm"] / 2 / max(0.5, density))
            self.line_cell_mm = FENCE["pitch_mm"] / math.ceil(FENCE["pitch_mm"] / along_mm - 1e-6)
        # Three sevenths of a gap leave it one whole cell between the two edge cells.
        self.edge_cell_mm = min(edge_scale_mm(finest_mm) / density, finest_mm * 3 / 7, self.line_cell_mm)
        self.edge_cell_mm = min([self.edge_cell_mm] + [height_mm / 2 for height_mm in COVER_HEIGHTS_MM])
        self.coating_mm = COATING["thickness_mm"] if COATING and COATING["thickness_mm"] > self.edge_cell_mm / 4 else 0
        self.margin_mm = max(AIR_WAVELENGTH_MM / 4, 4 * GROUND_EDGE_MM)

        # A feed, from the reference plane outwards: room for the gap's near field, probes, sources, absorber.
        clearance_mm, stride, self.plain_length_mm = self.fenced_feed() if FENCE else self.open_feed()
        feed_mm = with_absorber(list(clearance_mm + self.line_cell_mm * np.arange(8 * stride + 3)))
        self.voltage_probes_mm = np.array(feed_mm[: 2 * stride + 1 : stride])
        self.current_probes_mm = self.voltage_probes_mm + self.line_cell_mm / 2
        self.sources_mm = feed_mm[5 * stride], feed_mm[8 * stride]

        self.x = self.along(feed_mm, LENGTH_MM, self.thirds(x_edges), COVERS, self.taper_cell_mm_at)
        self.plain_x = self.along(feed_mm, self.plain_length_mm, [], [], lambda x_mm: math.inf)
        self.y = self.across([line for line in self.thirds(y_edges) if line > 0])
        self.z = np.array(self.below()[:0:-1] + self.above())
        # The cells at the bottom that are no part of the structure.
        self.floor_cells = 1 if BACKED else 0 if HOUSING_MM else PML_CELLS
        self.cells = len(self.x) * len(self.y) * len(self.z)

    def open_feed(self):
        """From a reference plane to the first probe, the cells from probe to probe, and the plain line's length."""
        stride = math.ceil(GUIDE_WAVELENGTH_MM / 20 / self.line_cell_mm - 1e-6)
        return OVERHANG_MM + max(GUIDE_WAVELENGTH_MM / 5, 3 * GROUND_EDGE_MM), stride, GUIDE_WAVELENGTH_MM / 2

    def fenced_feed(self):
        """The same in step with the vias, so that all probes see one cross-section. A fence shortens near fields."""
        _, stride, _ = self.open_feed()
        clearance_mm = OVERHANG_MM + max(GUIDE_WAVELENGTH_MM / 12, 3 * FENCE["row_mm"])
        plain_mm = GUIDE_WAVELENGTH_MM / 4
        pitch_mm = FENCE["pitch_mm"]
        per_pitch = round(pitch_mm / self.line_cell_mm)
        between_vias_mm = per_pitch // 2 * self.line_cell_mm - FENCE["middle_mm"]
        clearance_mm += (between_vias_mm - clearance_mm) % pitch_mm
        # Probes any further apart could not tell the two waves from each other.
        if pitch_mm <= GUIDE_WAVELENGTH_MM / 8:
            stride = per_pitch * max(1, stride // per_pitch)
        return clearance_mm, stride, plain_mm + (LENGTH_MM - plain_mm) % pitch_mm

    def thirds(self, edges):
        """The one-third rule: a sheet acts as if it reached a third of a cell beyond its last line.

        A wall of several cells reaches less far. Its corners' error goes as cell^(4/3), and what moving the whole wall
        makes up for goes as thickness^(1/3).
        """
        reach = min(1, self.edge_cell_mm / self.metal_top_mm) ** (1 / 3) if self.solid else 1
        thirds = (-reach, 3 - reach)
        wanted = sorted(at + outward * third * self.edge_cell_mm / 3 for at, outward in edges for third in thirds)
        # A sliver of a cell would shorten the time step, so lines that nearly meet become one.
        apart = np.flatnonzero(np.diff(wanted) > 0.3 * self.edge_cell_mm) + 1
        return [group.mean() for group in np.split(np.array(wanted), apart) if group.size]

    def sizes(self, fine_mm, largest_mm):
        def cell_mm_at(at_mm):
            away_mm = np.abs(at_mm[:, None] - np.array(fine_mm)).min(axis=1, initial=math.inf)
            return np.minimum(largest_mm, self.edge_cell_mm + self.growth * away_mm)

        return cell_mm_at

    def cover_cell_mm(self, cover):
        """At the free edges of a bridge or a plane, whose field is smooth on the scale of its height."""
        least_mm = min(cover["height_mm"], cover["right_mm"] - cover["left_mm"], cover["half_width_mm"])
        return min(least_mm / max(2, 3 * self.density), self.line_cell_mm)

    def refined(self, cell_mm_at, edges):
        """The same sizes, but no more than its own cell at each edge of a cover."""

        def finer_mm_at(at_mm):
            near_edges = [edge.cell_mm + self.growth * np.abs(at_mm - edge.at_mm) for edge in edges]
            return np.min([cell_mm_at(at_mm), *near_edges], axis=0)

        return finer_mm_at

    def taper_cell_mm_at(self, x_mm):
        """Along a taper, short enough for its staircase to rise by about one cell at a time."""
        if len(FLANKS_MM) <= 2:
            return math.inf
        along_mm = beyond_gaps_mm(x_mm)
        away_mm = np.maximum(0, np.maximum(FLANKS_MM[1, 0] - along_mm, along_mm - FLANKS_MM[-2, 0]))
        return 3 * self.edge_cell_mm + self.growth * away_mm

    def along(self, feed_mm, length_mm, fine_mm, covers, most_mm_at):
        edges = [
            CoverEdge(cover[end], outward, self.cover_cell_mm(cover))
            for cover in covers
            for end, outward in (("left_mm", -1), ("right_mm", 1))
        ]
        untapered_mm_at = self.refined(self.sizes(fine_mm, self.line_cell_mm), edges)

        def cell_mm_at(x_mm):
            return np.minimum(untapered_mm_at(x_mm), most_mm_at(x_mm))

        lines = [-at for at in reversed(feed_mm)]
        for stop in with_cover_lines(fine_mm, edges, cell_mm_at) + [length_mm + feed_mm[0]]:
            lines += graded(lines[-1], stop, cell_mm_at)
        return np.array(lines + [length_mm + at for at in feed_mm[1:]])

    def across(self, fine_mm):
        edges = [CoverEdge(plane["half_width_mm"], 1, self.cover_cell_mm(plane)) for plane in PLANES]
        edges += [CoverEdge(overlay["half_width_mm"], 0, math.inf) for overlay in OVERLAYS]
        if self.ground_end_mm < math.inf:
            cell_mm = min(self.layer_cell_mm, self.ground_end_mm / 20 / self.density)
            edges += [CoverEdge(self.ground_end_mm, 1, cell_mm), CoverEdge(self.substrate_end_mm, 0, math.inf)]
        graded_mm_at = self.refined(self.sizes(fine_mm, self.air_cell_mm), edges)

        def from_span_mm(y_mm, span_mm):
            return np.maximum(0, np.maximum(min(span_mm) - y_mm, y_mm - max(span_mm)))

        def unfenced_mm_at(y_mm):
            in_layers_mm = self.layer_cell_mm + self.growth * from_span_mm(y_mm, [0, self.substrate_end_mm])
            swept_mm = [self.edge_cell_mm + self.growth * from_span_mm(y_mm, span) for span in FLANKS_MM.T[1:]]
            return np.min([graded_mm_at(y_mm), in_layers_mm, *(swept_mm if len(FLANKS_MM) > 2 else [])], axis=0)

        row_mm = sorted({FENCE["row_mm"], float(via_row_mm(LENGTH_MM / 2))}) if FENCE else []
        # Two rows that nearly meet would leave a sliver of a cell.
        row_mm = row_mm[:1] if FENCE and np.ptp(row_mm) < self.via_cell_mm / 2 else row_mm

        moved_mm = [float(via_row_mm(LENGTH_MM / 2)) + outwards_mm for _, outwards_mm in MOVED_VIAS_MM]

        def cell_mm_at(y_mm):
            cell_mm = unfenced_mm_at(y_mm)
            if not FENCE:
                return cell_mm
            from_via_mm = np.maximum(0, from_span_mm(y_mm, row_mm + moved_mm) - FENCE["drill_mm"] / 2)
            return np.minimum(cell_mm, self.via_cell_mm + self.growth * from_via_mm)

        first_mm, *stops_mm = with_cover_lines(fine_mm + row_mm, edges, cell_mm_at)
        # openEMS puts a magnetic wall midway between the first two lines.
        middle = graded(-first_mm, first_mm, lambda y_mm: unfenced_mm_at(np.abs(y_mm)), odd=True)
        lines = middle[len(middle) // 2 :]
        lines.insert(0, -lines[0])
        cuts_mm = [top for *_, top in CUTS_MM]
        widest_mm = max([GROUND_EDGE_MM, *row_mm, *moved_mm, *cuts_mm, *(edge.at_mm for edge in edges)])
        for stop in stops_mm + [HOUSING_MM[0] if HOUSING_MM else widest_mm + self.margin_mm]:
            lines += graded(lines[-1], stop, cell_mm_at)
        return np.array(with_absorber(lines, SIDE_CELLS))

    def above(self):
        up = [0]
        if self.solid:
            up += graded(0, self.metal_top_mm, self.sizes([0, self.metal_top_mm], self.air_cell_mm))
        if self.coating_mm:
            up += graded(up[-1], up[-1] + self.coating_mm, lambda z_mm: np.full_like(z_mm, self.edge_cell_mm))
        else:
            up.append(self.metal_top_mm + self.edge_cell_mm)
        edges = [CoverEdge(self.metal_top_mm + cover["height_mm"], 0, self.cover_cell_mm(cover)) for cover in COVERS]
        cell_mm_at = self.refined(self.sizes(up[-1:], self.air_cell_mm), edges)
        for height_mm in COVER_HEIGHTS_MM + [LID_MM or max(COVER_HEIGHTS_MM, default=0) + self.margin_mm]:
            up += graded(up[-1], self.metal_top_mm + height_mm, cell_mm_at)
        return up if LID_MM else with_absorber(up, SIDE_CELLS)

    def below(self):
        fine_mm = [-self.edge_cell_mm, self.edge_cell_mm]
        down = [0, -self.edge_cell_mm] if INTERFACES_MM[1] < -1.7 * self.edge_cell_mm else [0]
        for stop in INTERFACES_MM[1:]:
            down += graded(down[-1], stop, self.sizes(fine_mm, 0.75 * self.layer_cell_mm))
        last_mm = down[-2] - down[-1]
        if BACKED:
            # On the boundary itself the backing could have no loss.
            return down + [down[-1] - last_mm]
        air_mm = HOUSING_MM[1] if HOUSING_MM else self.margin_mm
        if air_mm > 0:
            down += graded(
                down[-1],
                down[-1] - air_mm,
                lambda z: np.minimum(self.air_cell_mm, last_mm + self.growth * (INTERFACES_MM[-1] - z + last_mm / 2)),
            )
        return down if HOUSING_MM else with_absorber(down)
