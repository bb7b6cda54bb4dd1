package beambook.site.publish;

import beambook.document.BookSettings;
import beambook.problem.Kinds;
import beambook.site.markdown.TitleText;
import beambook.site.output.SiteOutput;
import beambook.site.page.Theme;
import beambook.statement.Language;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The sitemap and the page for a wrong address, which need to know where the book is published. */
public record ServerFiles(BookSettings settings, Theme theme, String title) {
    /**
     * Writes both, if the book has a {@code url}.
     *
     * @param pages the addresses of the book's pages
     * @param files those of the author's other files; a page or a file of the author's keeps its address
     */
    public void write(List<String> pages, Set<String> files, SiteOutput output) {
        if (settings.url().isEmpty()) {
            return;
        }
        WebAddress site = WebAddress.of(settings.url());
        Language language = settings.settings().language();
        Map<String, Object> data = Map.of(
                "root", site.root(),
                "book", TitleText.plain(title),
                "language", language.code(),
                "urls",
                        pages.stream()
                                .filter(page -> !page.equals("404.html"))
                                .map(site::resolve)
                                .toList());
        new TreeMap<>(Map.of("404.html", "404.ftlh", "sitemap.xml", "sitemap.ftlx")).forEach((address, template) -> {
            if (Stream.concat(pages.stream(), files.stream())
                    .noneMatch(taken -> taken.split("/", 2)[0].equalsIgnoreCase(address))) {
                output.write(
                        address,
                        theme.render(template, data, Kinds.messages(language)).getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
