package beambook.site;

import beambook.explain.Messages;
import beambook.problem.Kinds;
import beambook.site.PageWriter.Written;
import beambook.site.cache.Packer;
import beambook.site.index.Digest;
import beambook.site.index.SearchIndex;
import beambook.site.markdown.Html;
import beambook.site.markdown.Title;
import beambook.site.output.Addresses;
import beambook.site.output.Output;
import beambook.site.page.Kind;
import beambook.site.page.Navigation;
import beambook.site.page.Page;
import beambook.site.page.Phrase;
import beambook.statement.Settings;
import beambook.typeset.Macros;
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
final class Indexes {
    private record Subject(String address, String title, List<Entry> pages) {}

    private final Book book;
    private final Contents contents;
    private final IndexAddresses addresses;
    private final Output output;
    private final Settings settings;
    private final Messages messages;

    Indexes(Book book, Contents contents, Output output) {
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
    List<Runnable> jobs(List<Written> written) {
        Map<String, Written> byAddress = new HashMap<>();
        written.forEach(page -> byAddress.put(page.entry().address(), page));
        List<Written> pages = contents.order().stream()
                .filter(entry -> byAddress.containsKey(entry.address()))
                .map(entry -> Objects.requireNonNull(byAddress.get(entry.address())))
                .toList();
        List<Long> keys = new ArrayList<>();
        for (int file = 0; file * SearchIndex.TEXTS_IN_FILE < pages.size(); file++) {
            keys.add(new Packer()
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
            Entry entry = page.entry();
            Digest digest = page.summary().digest();
            digest.tags()
                    .forEach(tag -> file(entry, topics, topicAddresses.computeIfAbsent(tag, addresses::topic), tag));
            digest.methods().forEach(name -> file(entry, methods, addresses.method(name), method(name, settings)));

            if (entry.children().size() > Navigator.LONGEST_LIST) {
                list(Kind.LIST, addresses.continuation(entry), entry.title(), entry.children(), 1);
            }
        }

        Sidebar.write(contents, book.cache(), output);
        list(Kind.SEARCH, addresses.search(), messages.words("page.search"), List.of(), 0);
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

    private static void file(Entry entry, Map<String, Subject> subjects, String address, String title) {
        List<Entry> pages = subjects.computeIfAbsent(address, key -> new Subject(address, title, new ArrayList<>()))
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
                        new Packer().list(keys, Packer::number).text(folder).fingerprint(),
                        output,
                        to -> SearchIndex.writeWords(
                                pages.stream().map(this::wording).toList(), folder, to));
    }

    private void describe(Packer out, Written page) {
        Entry.describe(out, page.entry());
        out.text(chapter(page.entry())).number(page.summary().wording());
    }

    private String chapter(Entry entry) {
        List<Entry> trail = contents.trail(entry);
        return trail.size() > 1 ? trail.get(trail.size() - 1).title() : "";
    }

    private SearchIndex.Wording wording(Written page) {
        Entry entry = page.entry();
        Digest digest = page.summary().digest();
        List<String> subjects = new ArrayList<>(digest.tags());
        digest.methods().forEach(name -> subjects.add(method(name, entry.settings())));
        return new SearchIndex.Wording(entry.number(), Title.plain(entry.title()), subjects, digest.passages());
    }

    private SearchIndex.Text text(Written page) {
        Entry entry = page.entry();
        SearchIndex.Wording wording = wording(page);
        return new SearchIndex.Text(
                Addresses.encode(entry.address()),
                entry.settings().language().code(),
                entry.number(),
                wording.title(),
                Title.plain(chapter(entry)),
                entry.hasFigure() ? Addresses.encode(addresses.thumbnail(entry)) : "",
                wording.subjects(),
                wording.passages());
    }

    /** A page that counts each subject's pages, and a list for each subject. */
    private void index(String address, String titleKey, Stream<Subject> subjects) {
        List<Entry> lines = new ArrayList<>();
        for (Subject subject : subjects.toList()) {
            list(Kind.LIST, subject.address(), subject.title(), subject.pages(), 0);
            lines.add(entry(
                    Kind.LIST, subject.address(), String.valueOf(subject.pages().size()), subject.title()));
        }
        list(Kind.INDEX, address, messages.words(titleKey), lines, 0);
    }

    /** Writes a list on as many pages as it needs, from the page numbered {@code first}. */
    private void list(Kind kind, String address, String title, List<Entry> entries, int first) {
        int size = Navigator.LONGEST_LIST;
        int count = Math.max(1, (entries.size() + size - 1) / size);
        IntFunction<Entry> sheet = page -> entry(
                kind, IndexAddresses.page(address, page), "", page == 0 ? title : title + " (" + (page + 1) + ")");
        for (int page = first; page < count; page++) {
            Entry entry = sheet.apply(page);
            List<Entry> before = page == first ? List.of() : List.of(sheet.apply(page - 1));
            List<Entry> after = page + 1 == count ? List.of() : List.of(sheet.apply(page + 1));
            List<Entry> listed = entries.subList(page * size, Math.min(entries.size(), (page + 1) * size));
            Packer key = Outline.pack(new Packer().number(book.basis()).number(contents.fingerprint()), settings);
            for (List<Entry> shown : List.of(List.of(entry), contents.trail(entry), before, after, listed)) {
                key.list(shown, Entry::describe);
            }
            book.cache()
                    .run(
                            entry.address(),
                            key.fingerprint(),
                            output,
                            to -> to.write(entry.address(), sheet(entry, before, after, listed)));
        }
    }

    private byte[] sheet(Entry entry, List<Entry> before, List<Entry> after, List<Entry> listed) {
        Typography typography =
                new Typography(settings, Macros.of(book.context().settings().macros()));
        Navigator navigator = new Navigator(entry, contents, typography);
        Navigation navigation = navigator.navigation(
                before.isEmpty() ? null : navigator.link(before.get(0)),
                after.isEmpty() ? null : navigator.link(after.get(0)),
                listed.stream().map(other -> navigator.listed(other, false)).toList());
        return book.theme().render(page(entry, navigation, typography), messages);
    }

    private Page page(Entry entry, Navigation navigation, Typography typography) {
        return new Page(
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
                new Page.Credits(Phrase.EMPTY, List.of(), "", ""),
                typography.glyphs());
    }

    private Entry entry(Kind kind, String address, String number, String title) {
        return new Entry(kind, address, number, title, settings, null, List.of());
    }
}
