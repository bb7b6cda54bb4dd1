package beambook.site.writer;

import beambook.explain.Messages;
import beambook.problem.Kinds;
import beambook.site.book.Book;
import beambook.site.cache.BytePacker;
import beambook.site.contents.BookContents;
import beambook.site.contents.ContentsEntry;
import beambook.site.contents.IndexAddresses;
import beambook.site.index.PageDigest;
import beambook.site.index.SearchIndex;
import beambook.site.markdown.Html;
import beambook.site.markdown.TitleText;
import beambook.site.navigation.PageNavigator;
import beambook.site.navigation.SidebarScripts;
import beambook.site.output.SiteAddresses;
import beambook.site.output.SiteOutput;
import beambook.site.page.NavigationView;
import beambook.site.page.PageKind;
import beambook.site.page.PageView;
import beambook.site.page.PhraseView;
import beambook.site.prose.PageTypography;
import beambook.site.source.SourceOutline;
import beambook.site.writer.PageWriter.Written;
import beambook.statement.Settings;
import beambook.typeset.token.BookMacros;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Writes what is gathered from all the pages: search, the sidebar, and the indexes by topic and method. */
public final class IndexWriter {
    private record Subject(String address, String title, List<ContentsEntry> pages) {}

    private final Book book;
    private final BookContents contents;
    private final IndexAddresses addresses;
    private final SiteOutput output;
    private final Settings settings;
    private final Messages messages;

    public IndexWriter(Book book, BookContents contents, SiteOutput output) {
        this.book = book;
        this.contents = contents;
        this.addresses = contents.indexes();
        this.output = output;
        this.settings = contents.front().settings();
        this.messages = Kinds.messages(settings.language());
    }

    /**
     * The work, in parts that may run side by side. Takes the pages in any order. Those outside the book's reading order, such
     * as variants, are not listed.
     */
    public List<Runnable> jobs(List<Written> written) {
        Map<String, Written> byAddress = new HashMap<>();
        written.forEach(page -> byAddress.put(page.entry().address(), page));
        List<Written> pages = contents.order().stream()
                .filter(entry -> byAddress.containsKey(entry.address()))
                .map(entry -> Objects.requireNonNull(byAddress.get(entry.address())))
                .toList();
        List<Long> keys = new ArrayList<>();
        for (int file = 0; file * SearchIndex.TEXTS_IN_FILE < pages.size(); file++) {
            keys.add(new BytePacker()
                    .text(addresses.searchData())
                    .list(inFile(pages, file), this::describe)
                    .fingerprint());
        }
        return List.of(() -> searchWords(pages, keys), () -> lists(pages), () -> searchTexts(pages, keys));
    }

    private void lists(List<Written> pages) {
        Map<String, Subject> topics = new LinkedHashMap<>();
        Map<String, Subject> methods = new HashMap<>();
        Map<String, String> topicAddresses = new HashMap<>();
        for (Written page : pages) {
            ContentsEntry entry = page.entry();
            PageDigest digest = page.summary().digest();
            digest.tags()
                    .forEach(tag -> file(entry, topics, topicAddresses.computeIfAbsent(tag, addresses::topic), tag));
            digest.methods().forEach(name -> file(entry, methods, addresses.method(name), method(name, settings)));

            if (entry.children().size() > PageNavigator.LONGEST_LIST) {
                list(PageKind.LIST, addresses.continuation(entry), entry.title(), entry.children(), 1);
            }
        }

        SidebarScripts.write(contents, book.cache(), output);
        list(PageKind.SEARCH, addresses.search(), messages.words("page.search"), List.of(), 0);
        if (contents.hasTags()) {
            Collator alphabet = Collator.getInstance(
                    Locale.forLanguageTag(settings.language().code()));
            index(
                    addresses.topics(),
                    "page.topics",
                    topics.values().stream().sorted(Comparator.comparing(Subject::title, alphabet)));
        }
        if (contents.hasMethods()) {
            index(
                    addresses.methods(),
                    "page.by-method",
                    contents.methods().stream()
                            .flatMap(method -> Stream.ofNullable(methods.get(addresses.method(method)))));
        }
    }

    private static void file(ContentsEntry entry, Map<String, Subject> subjects, String address, String title) {
        List<ContentsEntry> pages = subjects.computeIfAbsent(
                        address, key -> new Subject(address, title, new ArrayList<>()))
                .pages();
        if (pages.isEmpty() || !pages.get(pages.size() - 1).address().equals(entry.address())) {
            pages.add(entry);
        }
    }

    private static String method(String name, Settings in) {
        return Kinds.messages(in.language()).words("answer.method." + name);
    }

    private static List<Written> inFile(List<Written> pages, int file) {
        int first = file * SearchIndex.TEXTS_IN_FILE;
        return pages.subList(first, Math.min(pages.size(), first + SearchIndex.TEXTS_IN_FILE));
    }

    /** Takes the key of each file of texts. */
    private void searchTexts(List<Written> pages, List<Long> keys) {
        for (int i = 0; i < keys.size(); i++) {
            int file = i;
            book.cache()
                    .run(
                            "search texts " + file,
                            keys.get(file),
                            output,
                            to -> SearchIndex.writeTexts(
                                    inFile(pages, file).stream().map(this::text).toList(),
                                    file,
                                    addresses.searchData(),
                                    to));
        }
    }

    private void searchWords(List<Written> pages, List<Long> keys) {
        String folder = addresses.searchData();
        book.cache()
                .run(
                        "search words",
                        new BytePacker()
                                .list(keys, BytePacker::number)
                                .text(folder)
                                .fingerprint(),
                        output,
                        to -> SearchIndex.writeWords(
                                pages.stream().map(this::wording).toList(), folder, to));
    }

    private void describe(BytePacker out, Written page) {
        ContentsEntry.describe(out, page.entry());
        out.text(chapter(page.entry())).number(page.summary().wording());
    }

    private String chapter(ContentsEntry entry) {
        List<ContentsEntry> trail = contents.trail(entry);
        return trail.size() > 1 ? trail.get(trail.size() - 1).title() : "";
    }

    private SearchIndex.Wording wording(Written page) {
        ContentsEntry entry = page.entry();
        PageDigest digest = page.summary().digest();
        List<String> subjects = new ArrayList<>(digest.tags());
        digest.methods().forEach(name -> subjects.add(method(name, entry.settings())));
        return new SearchIndex.Wording(entry.number(), TitleText.plain(entry.title()), subjects, digest.passages());
    }

    private SearchIndex.Excerpt text(Written page) {
        ContentsEntry entry = page.entry();
        SearchIndex.Wording wording = wording(page);
        return new SearchIndex.Excerpt(
                SiteAddresses.encode(entry.address()),
                entry.settings().language().code(),
                entry.number(),
                wording.title(),
                TitleText.plain(chapter(entry)),
                entry.hasFigure() ? SiteAddresses.encode(addresses.thumbnail(entry)) : "",
                wording.subjects(),
                wording.passages());
    }

    /** A page that counts each subject's pages, and a list for each subject. */
    private void index(String address, String titleKey, Stream<Subject> subjects) {
        List<ContentsEntry> lines = new ArrayList<>();
        for (Subject subject : subjects.toList()) {
            list(PageKind.LIST, subject.address(), subject.title(), subject.pages(), 0);
            lines.add(entry(
                    PageKind.LIST,
                    subject.address(),
                    String.valueOf(subject.pages().size()),
                    subject.title()));
        }
        list(PageKind.INDEX, address, messages.words(titleKey), lines, 0);
    }

    /** Writes a list on as many pages as it needs, from the page numbered {@code first}. */
    private void list(PageKind kind, String address, String title, List<ContentsEntry> entries, int first) {
        int size = PageNavigator.LONGEST_LIST;
        int count = Math.max(1, (entries.size() + size - 1) / size);
        IntFunction<ContentsEntry> sheet = page -> entry(
                kind, IndexAddresses.page(address, page), "", page == 0 ? title : title + " (" + (page + 1) + ")");
        for (int page = first; page < count; page++) {
            ContentsEntry entry = sheet.apply(page);
            List<ContentsEntry> before = page == first ? List.of() : List.of(sheet.apply(page - 1));
            List<ContentsEntry> after = page + 1 == count ? List.of() : List.of(sheet.apply(page + 1));
            List<ContentsEntry> listed = entries.subList(page * size, Math.min(entries.size(), (page + 1) * size));
            BytePacker key =
                    SourceOutline.pack(new BytePacker().number(book.basis()).number(contents.fingerprint()), settings);
            for (List<ContentsEntry> shown : List.of(List.of(entry), contents.trail(entry), before, after, listed)) {
                key.list(shown, ContentsEntry::describe);
            }
            book.cache()
                    .run(
                            entry.address(),
                            key.fingerprint(),
                            output,
                            to -> to.write(entry.address(), sheet(entry, before, after, listed)));
        }
    }

    private byte[] sheet(
            ContentsEntry entry, List<ContentsEntry> before, List<ContentsEntry> after, List<ContentsEntry> listed) {
        PageTypography typography = new PageTypography(
                settings, BookMacros.of(book.context().settings().macros()));
        PageNavigator navigator = new PageNavigator(entry, contents, typography);
        NavigationView navigation = navigator.navigation(
                before.isEmpty() ? null : navigator.link(before.get(0)),
                after.isEmpty() ? null : navigator.link(after.get(0)),
                listed.stream().map(other -> navigator.listed(other, false)).toList());
        return book.theme().render(page(entry, navigation, typography), messages);
    }

    private PageView page(ContentsEntry entry, NavigationView navigation, PageTypography typography) {
        return new PageView(
                entry.kind(),
                settings.language().code(),
                typography.title(contents.front().title()),
                "",
                typography.title(entry.title()),
                navigation,
                Html.EMPTY,
                Html.EMPTY,
                null,
                null,
                new PageView.Credits(PhraseView.EMPTY, List.of(), "", ""),
                typography.glyphs());
    }

    private ContentsEntry entry(PageKind kind, String address, String number, String title) {
        return new ContentsEntry(kind, address, number, title, settings, null, List.of());
    }
}
