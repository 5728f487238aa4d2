package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.design.GapCurves;
import dev.coplanar.filter.output.drawing.LayoutDrawing;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.Label;
import gg.jte.html.HtmlInterceptor;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.nio.charset.StandardCharsets;

/** Runs each precompiled template by a plain call, which the compiler checks and which needs no reflection. */
public final class Pages {
    interface Template<T> {
        void render(HtmlTemplateOutput output, HtmlInterceptor interceptor, T model);
    }

    private Pages() {}

    public static byte[] report(Label label, Verdict verdict, LayoutDrawing drawing) {
        return render(JteReportGenerated::render, new ReportPage(label, verdict, drawing));
    }

    /** Of a spec that holds nothing but measurements. */
    public static byte[] report(Label label, Measurements measurements) {
        return render(JteMeasuredReportGenerated::render, new MeasuredPage(label, measurements));
    }

    public static byte[] note(FabricationNote note) {
        return render(JteFabricationGenerated::render, note);
    }

    public static byte[] curves(Label label, GapCurves curves) {
        return render(JteCurvesGenerated::render, new CurvesPage(label, curves));
    }

    @SuppressWarnings("NullAway") // jte takes null for no interceptor.
    static <T> byte[] render(Template<T> template, T model) {
        StringOutput page = new StringOutput();
        template.render(new OwaspHtmlTemplateOutput(page), null, model);
        // The templates escape markup, and let control characters through.
        return InertText.lines(page.toString()).stripLeading().getBytes(StandardCharsets.UTF_8);
    }
}
