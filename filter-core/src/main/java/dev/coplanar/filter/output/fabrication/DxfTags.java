package dev.coplanar.filter.output.fabrication;

import java.util.Locale;

/** DXF's pairs of a group code and a value, and the handles by which its objects name their owners. */
final class DxfTags {
    static final String NO_OWNER = "0";

    private final StringBuilder text = new StringBuilder();
    private int handles;

    DxfTags tag(int code, Object value) {
        text.append(code < 10 ? "  " : code < 100 ? " " : "").append(code).append('\n');
        text.append(value).append('\n');
        return this;
    }

    /** The code of y is always ten above that of x. */
    DxfTags point(int code, double xNm, double yNm) {
        return tag(code, Millimetres.ofNm(xNm)).tag(code + 10, Millimetres.ofNm(yNm));
    }

    DxfTags object(String type, String handle, String owner) {
        return tag(0, type).tag(type.equals("DIMSTYLE") ? 105 : 5, handle).tag(330, owner);
    }

    DxfTags entity(String type, String owner, String layer) {
        return object(type, newHandle(), owner).tag(100, "AcDbEntity").tag(8, layer);
    }

    void section(String name, Runnable content) {
        tag(0, "SECTION").tag(2, name);
        content.run();
        tag(0, "ENDSEC");
    }

    String newHandle() {
        return Integer.toHexString(++handles).toUpperCase(Locale.ROOT);
    }

    String text() {
        return text.toString();
    }
}
