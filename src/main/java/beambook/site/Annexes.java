package beambook.site;

import beambook.document.Variant;
import beambook.site.output.Addresses;

/** The addresses of a problem's variants and answer key. They lie beside its page, so its links hold for them too. */
record Annexes(String page) {
    String variant(Variant variant) {
        return stem() + ".variant-" + variant.number() + ".html";
    }

    String key() {
        return stem() + ".answers.html";
    }

    String csv() {
        return stem() + ".answers.csv";
    }

    String href(String address) {
        return Addresses.relative(page, address);
    }

    private String stem() {
        return page.substring(0, page.length() - ".html".length());
    }
}
