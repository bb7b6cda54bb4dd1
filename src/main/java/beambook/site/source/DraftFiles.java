package beambook.site.source;

import beambook.site.output.SiteAddresses;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the files that drafts name. It goes by their text, since a draft need not be fit to read or render. */
public final class DraftFiles {
    private DraftFiles() {}

    public static Set<String> among(Set<String> addresses, List<SourceFile> drafts) {
        return drafts.stream()
                .flatMap(draft -> {
                    String text =
                            SiteAddresses.decode(draft.document().text().text()).replace('\\', '/');
                    return addresses.stream()
                            .filter(address -> names(text, "/" + address)
                                    || names(
                                            text, SiteAddresses.decode(SiteAddresses.relative(draft.path(), address))));
                })
                .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean names(String text, String path) {
        return text.contains(path)
                && Pattern.compile("(?U)(?<![\\w./-])(?:\\./)?" + Pattern.quote(path) + "(?![\\w/-])")
                        .matcher(text)
                        .find();
    }
}
