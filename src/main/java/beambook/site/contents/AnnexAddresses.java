package beambook.site.contents;

import beambook.document.Variant;
import beambook.site.output.SiteAddresses;

/** The addresses of a problem's variants and answer key. They lie beside its page, so its links hold for them too. */
public record AnnexAddresses(String page) {
    public String variant(Variant variant) {
        return stem() + ".variant-" + variant.number() + ".html";
    }

    public String key() {
        return stem() + ".answers.html";
    }

    public String csv() {
        return stem() + ".answers.csv";
    }

    public String href(String address) {
        return SiteAddresses.relative(page, address);
    }

    private String stem() {
        return page.substring(0, page.length() - ".html".length());
    }
}
