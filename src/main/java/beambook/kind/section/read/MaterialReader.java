package beambook.kind.section.read;

import beambook.algebra.Dimension;
import beambook.algebra.Letter;
import beambook.algebra.Real;
import beambook.kind.section.model.Material;
import beambook.read.quantity.QuantityReader;
import beambook.read.text.Faults;
import beambook.read.text.Spelling;
import beambook.read.yaml.KeywordSet;
import beambook.read.yaml.Yaml;
import beambook.read.yaml.YamlFields;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads a material. */
final class MaterialReader {
    private static final KeywordSet<String> KEYS = KeywordSet.keys(
            "a material",
            "E modulus modulus-of-elasticity elastic-modulus young's-modulus youngs-modulus",
            "E-tension Et E+",
            "E-compression Ec",
            "allowable allowable-stress allowable-bending allowable-bending-stress allowable-normal-stress",
            "allowable-tension allowable-tensile allowable-tensile-stress",
            "allowable-compression allowable-compressive allowable-compressive-stress",
            "allowable-shear allowable-shear-stress",
            "name");

    private final YamlFields fields;
    private final QuantityReader quantities;

    private MaterialReader(YamlFields fields, QuantityReader quantities) {
        this.fields = fields;
        this.quantities = quantities;
    }

    static Material read(Yaml value, QuantityReader quantities, Faults faults) {
        if (value instanceof Yaml.Scalar) {
            throw value.fault(
                    "a material is stated by its properties, not by a name",
                    "write it as in `material: {E: 200 GPa, allowable: 160 MPa}`");
        }
        int before = faults.failures();
        Material material = new MaterialReader(value.fields(KEYS, faults), quantities).material();
        if (faults.failures() > before) {
            throw Faults.alreadyReported();
        }
        return material;
    }

    private Material material() {
        List<Real> moduli = pair("E", "80 GPa").orElse(List.of(Letter.E.real(), Letter.E.real()));
        Optional<List<Real>> allowed = pair("allowable", "40 MPa");
        return new Material(
                fields.read("name", Yaml::text).orElse(""),
                moduli.get(0),
                moduli.get(1),
                allowed.map(both -> both.get(0)).orElse(null),
                allowed.map(both -> both.get(1)).orElse(null),
                fields.get("allowable-shear")
                        .map(value -> stress(value, "allowable-shear"))
                        .orElse(null));
    }

    /** A property in tension and in compression, stated once for both or once for each. */
    private Optional<List<Real>> pair(String key, String example) {
        List<String> sides = List.of(key + "-tension", key + "-compression");
        Optional<String> stated = sides.stream().filter(fields::has).findFirst();
        if (stated.isEmpty()) {
            return fields.get(key).map(value -> Collections.nCopies(2, stress(value, key)));
        }
        fields.forbid(
                key, "`" + key + "` is stated twice", "give either `" + key + "`, or " + Spelling.list(sides, "and"));
        return Optional.of(sides.stream()
                .map(side -> stress(fields.require(side, "a material with `" + stated.get() + "`", example), side))
                .toList());
    }

    private Real stress(Yaml value, String key) {
        return quantities.readPositive(value, Dimension.STRESS, "`" + key + "`").value();
    }
}
