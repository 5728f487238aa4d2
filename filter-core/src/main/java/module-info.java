/** Designs, checks and draws coplanar-waveguide bandpass filters. Exports its entry point and extension interfaces. */
module dev.coplanar.filter {
    requires static java.compiler; // for the @Generated of the compiled templates
    requires static org.jspecify;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires commons.math3;
    requires de.siegmar.fastcsv;
    requires gg.jte.runtime;
    requires org.apache.commons.text;
    requires org.locationtech.jts;
    requires org.yaml.snakeyaml;

    exports dev.coplanar.filter;
    exports dev.coplanar.filter.extension;

    uses dev.coplanar.filter.extension.DesignCheck;
    uses dev.coplanar.filter.extension.Exporter;
    uses dev.coplanar.filter.extension.MaterialLibrary;

    // META-INF/services lists the same for the class path.
    provides dev.coplanar.filter.extension.MaterialLibrary with
            dev.coplanar.filter.spec.material.BuiltInMaterials;
}
