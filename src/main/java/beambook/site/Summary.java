package beambook.site;

import beambook.site.cache.Fingerprint;
import beambook.site.cache.Packer;
import beambook.site.cache.Unpacker;
import beambook.site.index.Digest;
import beambook.statement.Diagnostic;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What a build keeps of a page, in memory and in the cache. Anchors and links are fingerprints, since withheld text has
 * them too.
 *
 * @param fragments the anchors that it links to
 * @param shown the files that text on the page refers to
 * @param withheld those that withheld text refers to
 * @param digest without its thumbnail, which is written with the page
 * @param wording the fingerprint of the digest
 */
record Summary(
        LinkTargets.Lookups lookups,
        List<Long> anchors,
        List<Long> fragments,
        List<Long> shown,
        List<Long> withheld,
        boolean linksToCases,
        Digest digest,
        long wording,
        List<Diagnostic> warnings) {
    static Summary of(Made made, LinkTargets.Lookups lookups, List<Diagnostic> warnings) {
        Digest digest = made.digest();
        return new Summary(
                lookups,
                Objects.requireNonNullElse(made.anchors(), Set.<String>of()).stream()
                        .map(anchor -> Fingerprint.of(made.entry().address(), anchor))
                        .toList(),
                made.fragments().stream()
                        .filter(link -> !link.anchor().equals("top"))
                        .map(PageLinks.Fragment::fingerprint)
                        .toList(),
                fingerprints(made.attachments().shown()),
                fingerprints(made.attachments().withheld()),
                made.linksToCases(),
                new Digest(digest.passages(), digest.tags(), digest.methods(), ""),
                pack(new Packer(), digest).fingerprint(),
                warnings);
    }

    private static List<Long> fingerprints(Collection<String> addresses) {
        return addresses.stream().map(Fingerprint::of).toList();
    }

    static Summary unpack(Unpacker in) {
        return new Summary(
                new LinkTargets.Lookups(in.list(Unpacker::number), in.list(Unpacker::text)),
                in.list(Unpacker::number),
                in.list(Unpacker::number),
                in.list(Unpacker::number),
                in.list(Unpacker::number),
                in.flag(),
                new Digest(
                        in.list(passage -> new Digest.Passage(passage.text(), passage.text())),
                        in.list(Unpacker::text),
                        in.list(Unpacker::text),
                        ""),
                in.number(),
                in.list(Outline::warning));
    }

    Packer pack(Packer out) {
        out.list(lookups.found(), Packer::number).list(lookups.free(), Packer::text);
        for (List<Long> fingerprints : List.of(anchors, fragments, shown, withheld)) {
            out.list(fingerprints, Packer::number);
        }
        return pack(out.flag(linksToCases), digest).number(wording).list(warnings, Outline::pack);
    }

    private static Packer pack(Packer out, Digest digest) {
        return out.list(
                        digest.passages(),
                        (to, passage) -> to.text(passage.anchor()).text(passage.text()))
                .list(digest.tags(), Packer::text)
                .list(digest.methods(), Packer::text);
    }
}
