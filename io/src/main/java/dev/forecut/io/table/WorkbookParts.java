package dev.forecut.io.table;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The archive inside a workbook, checked for size and damage before fastexcel, which checks neither, reads it. */
final class WorkbookParts {
    private static final int BUFFER_BYTES = 1 << 16;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final Map<String, String> partById = new HashMap<>();
    private final XMLInputFactory xml = XMLInputFactory.newFactory();
    private boolean awaitsCalculation;

    WorkbookParts(byte[] bytes, String file) throws IOException, XMLStreamException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        long left = Limit.UNPACKED_MB.bytes();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String part = entry.getName().toLowerCase(Locale.ROOT);
            entries.put(part, entry);
            long size = unpackedSize(entry, left, file);
            left -= size;
            // Unlike a sheet, the texts that the sheets share are all held in memory.
            if (part.endsWith("sharedstrings.xml") && size > Limit.FILE_MB.bytes()) {
                throw Limit.FILE_MB.passedAt(file + ", its shared texts");
            }
        }
        eachElement("xl/_rels/workbook.xml.rels", "Relationship", element -> {
            String target = element.getAttributeValue(null, "Target");
            partById.put(
                    element.getAttributeValue(null, "Id"),
                    target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
        eachElement(
                "xl/workbook.xml",
                "calcPr",
                element -> awaitsCalculation = Set.of("1", "true")
                        .contains(String.valueOf(element.getAttributeValue(null, "fullCalcOnLoad"))));
    }

    /** The size that an entry declares may be false, so it is unpacked and counted. */
    private long unpackedSize(ZipArchiveEntry entry, long most, String file) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        long size = 0;
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            for (int read = 0; read >= 0; read = in.read(buffer)) {
                size += read;
                if (Math.max(size, entry.getSize()) > most) {
                    throw Limit.UNPACKED_MB.passedAt(file);
                }
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " fails its checksum");
            }
        }
        return size;
    }

    private void eachElement(String part, String name, Consumer<XMLStreamReader> visit)
            throws IOException, XMLStreamException {
        try (InputStream in = open(part)) {
            XMLStreamReader reader = xml.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamReader.START_ELEMENT
                        && reader.getLocalName().equals(name)) {
                    visit.accept(reader);
                }
            }
        }
    }

    boolean hasStyles() {
        return entries.containsKey("xl/styles.xml");
    }

    /** Programs that write formulas without working them out save 0 for each, and ask for a calculation on opening. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    SheetSurvey survey(String sheetId, String shownName) throws IOException, XMLStreamException {
        try (InputStream in = open(partById.getOrDefault(sheetId, ""))) {
            return new SheetSurvey(xml.createXMLStreamReader(in), shownName);
        }
    }

    /** The workbook with one of its sheets as a {@link PlainSheet}. */
    byte[] withPlainSheet(String sheetId) throws IOException, XMLStreamException {
        String part = partById.getOrDefault(sheetId, "");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(bytes);
                InputStream in = open(part)) {
            for (ZipArchiveEntry entry : entries.values()) {
                if (entry.getName().equalsIgnoreCase(part)) {
                    out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                    BufferedOutputStream buffered = new BufferedOutputStream(out, BUFFER_BYTES);
                    PlainSheet.copy(xml.createXMLStreamReader(in), buffered);
                    buffered.flush();
                    out.closeArchiveEntry();
                } else {
                    out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                }
            }
        }
        return bytes.toByteArray();
    }

    private InputStream open(String part) throws IOException {
        ZipArchiveEntry entry = entries.get(part.toLowerCase(Locale.ROOT));
        if (entry == null) {
            throw new IOException("it has no part " + part);
        }
        return zip.getInputStream(entry);
    }
}
