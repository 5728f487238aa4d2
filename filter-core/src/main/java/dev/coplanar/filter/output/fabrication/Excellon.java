package dev.coplanar.filter.output.fabrication;

import dev.coplanar.filter.mask.Via;
import java.util.List;

/** The plated holes in XNC, the subset of Excellon that leaves neither unit nor scale to be guessed. */
final class Excellon {
    private Excellon() {}

    static String write(Board board) {
        List<Via> vias = board.mask().vias();
        List<Long> drillsNm =
                vias.stream().map(Via::drillNm).distinct().sorted().toList();
        StringBuilder tools = new StringBuilder();
        StringBuilder hits = new StringBuilder();
        for (int index = 0; index < drillsNm.size(); index++) {
            long drillNm = drillsNm.get(index);
            String tool = (index < 9 ? "T0" : "T") + (index + 1);
            tools.append("; #@! TA.AperFunction,Plated,PTH,ViaDrill\n");
            tools.append(tool + "C" + Millimetres.ofNm((double) drillNm) + "\n");
            hits.append(tool).append('\n');
            vias.stream()
                    .filter(via -> via.drillNm() == drillNm)
                    .forEach(via -> hits.append("X" + Millimetres.ofNm((double) via.xNm()) + "Y"
                            + Millimetres.ofNm((double) via.yNm()) + "\n"));
        }
        return String.join(
                "\n",
                "M48",
                "; #@! TF.FileFunction," + BoardFile.DRILL.function(),
                "; Diameters are those of the drill, before plating",
                "METRIC",
                tools + "%",
                "G05",
                hits + "M30\n");
    }
}
