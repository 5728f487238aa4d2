package dev.coplanar.filter.output.fabrication;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.coplanar.filter.mask.MaskLock;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.MaterialNote;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.loader.ProductVersion;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.text.Decimals;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** The Gerber job file: the board's size, stack-up, rules and files, in JSON and millimetres. */
public final class GerberJob {
    public static final String PATH = BoardFile.FOLDER + "/layout-job.gbrjob";

    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Board board;
    private final Stackup stackup;
    private final JsonGenerator json;

    private GerberJob(Board board, Stackup stackup, JsonGenerator json) {
        this.board = board;
        this.stackup = stackup;
        this.json = json;
    }

    /**
     * The file's text.
     *
     * @param notes free text for whoever takes the order
     * @param time the run's fixed timestamp, never the clock's
     */
    public static String write(Board board, Stackup stackup, FilterSpec spec, String notes, Instant time) {
        return Json.text(json -> {
            GerberJob job = new GerberJob(board, stackup, json);
            json.writeStartObject();
            job.header(time);
            job.general(
                    notes,
                    spec.lock().map(lock -> lock.revision() + "-").orElse(""),
                    MaterialNote.of(spec.materials(), MaterialNote.Use.FINISH));
            if (spec.fabRules().isPresent()) {
                job.rules(spec.fabRules().get());
            }
            job.files();
            job.materials(spec.materials());
            json.writeEndObject();
        });
    }

    private void header(Instant time) throws IOException {
        json.writeObjectFieldStart("Header");
        json.writeObjectFieldStart("GenerationSoftware");
        json.writeStringField("Vendor", "Coplanar");
        json.writeStringField("Application", "filter-maven-plugin");
        json.writeStringField("Version", ProductVersion.read());
        json.writeEndObject();
        json.writeStringField("CreationDate", DATE.format(time));
        json.writeEndObject();
    }

    /** @param revision goes before the mask's fingerprint */
    private void general(String notes, String revision, Optional<String> finish) throws IOException {
        Envelope edgeNm = board.edgeNm().getEnvelopeInternal();
        int metalLayers = board.backed() ? 2 : 1;
        json.writeObjectFieldStart("GeneralSpecs");
        json.writeObjectFieldStart("ProjectId");
        json.writeStringField("Name", board.name());
        json.writeStringField("GUID", guid());
        json.writeStringField("Revision", revision + MaskLock.shortened(MaskLock.sha256(board.mask())));
        json.writeEndObject();
        json.writeObjectFieldStart("Size");
        number("X", Millimetres.ofNm(edgeNm.getWidth()));
        number("Y", Millimetres.ofNm(edgeNm.getHeight()));
        json.writeEndObject();
        json.writeNumberField("LayerNumber", metalLayers);
        double metalM = metalLayers * stackup.metal().thicknessM();
        number("BoardThickness", Millimetres.ofM(stackup.substrateThicknessM() + metalM));
        if (finish.isPresent()) {
            json.writeStringField("Finish", finish.get());
        }
        json.writeStringField("Notes", notes);
        json.writeEndObject();
    }

    /** The format takes only versions 1 and 4 of RFC 4122, so the name's hash stands in for the random bits. */
    private String guid() {
        return Sha256.of(board.label().name().getBytes(StandardCharsets.UTF_8))
                .replaceFirst("(.{8})(.{4}).(.{3}).(.{3})(.{12}).*", "$1-$2-4$3-8$4-$5");
    }

    private void rules(ProcessRules rules) throws IOException {
        json.writeArrayFieldStart("DesignRules");
        json.writeStartObject();
        json.writeStringField("Layers", "Outer");
        number("MinLineWidth", Millimetres.ofM(rules.minWidthM()));
        for (String spacing :
                List.of("PadToPad", "PadToTrack", "PadToRegion", "TrackToTrack", "TrackToRegion", "RegionToRegion")) {
            number(spacing, Millimetres.ofM(rules.minSpacingM()));
        }
        json.writeEndObject();
        json.writeEndArray();
    }

    private void files() throws IOException {
        json.writeArrayFieldStart("FilesAttributes");
        for (BoardFile file : BoardFile.of(board)) {
            json.writeStartObject();
            json.writeStringField("Path", file.fileName());
            json.writeStringField("FileFunction", file.function());
            json.writeStringField("FilePolarity", file.polarity());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void materials(List<MaterialNote> named) throws IOException {
        json.writeArrayFieldStart("MaterialStackup");
        startLayer("SolderMask", "Top solder mask", MaterialNote.of(named, MaterialNote.Use.COATING));
        if (stackup.coating().isPresent()) {
            dielectric(stackup.coating().get());
        }
        json.writeEndObject();
        metal("Top metal", MaterialNote.of(named, MaterialNote.Use.METAL));
        for (int index = 0; index < stackup.layers().size(); index++) {
            Layer layer = stackup.layers().get(index);
            startLayer("Dielectric", "Dielectric " + (index + 1), MaterialNote.ofLayer(named, index));
            dielectric(layer);
            json.writeEndObject();
        }
        if (stackup.backed()) {
            metal("Bottom metal", MaterialNote.of(named, MaterialNote.Use.METAL));
        }
        json.writeEndArray();
    }

    private void dielectric(Layer layer) throws IOException {
        number("Thickness", Millimetres.ofM(layer.thicknessM()));
        number("DielectricConstant", Decimals.significant(layer.permittivity(), 4));
        number("LossTangent", Decimals.significant(layer.lossTangent(), 3));
    }

    /** The format knows no other type of conductor. A sheet of no thickness leaves the choice to the fab. */
    private void metal(String name, Optional<String> material) throws IOException {
        startLayer("Copper", name, material);
        if (stackup.metal().thicknessM() > 0) {
            number("Thickness", Millimetres.ofM(stackup.metal().thicknessM()));
        }
        json.writeEndObject();
    }

    private void startLayer(String type, String name, Optional<String> material) throws IOException {
        json.writeStartObject();
        json.writeStringField("Type", type);
        json.writeStringField("Name", name);
        if (material.isPresent()) {
            json.writeStringField("Material", InertText.line(material.get()));
        }
    }

    private void number(String name, String digits) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(digits);
    }
}
