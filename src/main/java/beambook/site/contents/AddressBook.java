package beambook.site.contents;

import beambook.read.text.Faults;
import beambook.read.text.SourceText;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives out the addresses of a site. Letter case does not tell two apart, since on Windows and macOS it cannot. */
public final class AddressBook {
    private final Map<String, String> owners = new HashMap<>();
    private final Map<String, String> folders = new HashMap<>();

    /** How each folder was spelt when it was first met. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Set<String> misspelt = new HashSet<>();

    /** Takes an address for something that beambook adds. */
    public void reserve(String address, String owner) {
        owners.put(fold(address), owner);
        for (String folder : foldersOf(address)) {
            folders.putIfAbsent(fold(folder), owner);
            spellings.putIfAbsent(fold(folder), folder);
        }
    }

    /** Takes an address for an author's file, or reports what has it already. */
    public boolean claim(String address, Path file, Faults faults) {
        Optional<String> rival = rival(address);
        if (rival.isPresent()) {
            faults.error(
                    SourceText.startOf(file),
                    "this file and " + rival.get() + " both need the place of " + address + " in the site",
                    "rename this file");
        } else {
            checkFolders(address, file, faults);
            reserve(address, file.toString());
        }
        return rival.isEmpty();
    }

    /** Windows and macOS would merge two such folders, and a web server would then find only one of the names. */
    private void checkFolders(String address, Path file, Faults faults) {
        for (String folder : foldersOf(address)) {
            String first = spellings.getOrDefault(fold(folder), folder);
            if (!first.equals(folder)) {
                if (misspelt.add(folder)) {
                    faults.error(
                            SourceText.startOf(file),
                            "this file's folder " + folder + "/ and the folder " + first + "/ of "
                                    + folders.get(fold(folder)) + " would be one folder on Windows and macOS",
                            "rename one of them, so that they differ in more than letter case");
                }
                return;
            }
        }
    }

    /** A page's address that nothing has: the stem itself, or else the stem with a number. */
    public String free(String stem) {
        String address = stem + ".html";
        for (int i = 2; rival(address).isPresent(); i++) {
            address = stem + "-" + i + ".html";
        }
        return address;
    }

    /** Likewise a folder, with its final slash. */
    String freeFolder(String stem) {
        String name = stem;
        for (int i = 2; rival(name).isPresent(); i++) {
            name = stem + "-" + i;
        }
        return name + "/";
    }

    private Optional<String> rival(String address) {
        String owner = owners.get(fold(address));
        for (String folder : foldersOf(address)) {
            owner = owner == null ? owners.get(fold(folder)) : owner;
        }
        return Optional.ofNullable(owner == null ? folders.get(fold(address)) : owner);
    }

    private static List<String> foldersOf(String address) {
        List<String> folders = new ArrayList<>();
        for (int slash = address.indexOf('/'); slash >= 0; slash = address.indexOf('/', slash + 1)) {
            folders.add(address.substring(0, slash));
        }
        return folders;
    }

    /** macOS also takes й as one letter or as и with a breve. */
    private static String fold(String address) {
        return Normalizer.normalize(address, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
