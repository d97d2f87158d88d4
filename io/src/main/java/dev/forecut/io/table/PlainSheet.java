package dev.forecut.io.table;

import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes a sheet again without the two valid things that fastexcel fails on: it does not know cells that hold an ISO
 * date, and it misparses shared formulas, whose text Forecut has no use for.
 */
final class PlainSheet {
    private PlainSheet() {}

    static boolean isDateCell(XMLStreamReader element) {
        return element.getLocalName().equals("c") && "d".equals(element.getAttributeValue(null, "t"));
    }

    static boolean isSharedFormula(XMLStreamReader element) {
        return element.getLocalName().equals("f") && "shared".equals(element.getAttributeValue(null, "t"));
    }

    /** Namespaces are left out, as fastexcel goes by local names. */
    static void copy(XMLStreamReader in, OutputStream target) throws XMLStreamException {
        XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(target, "UTF-8");
        boolean isInDate = false;
        while (in.hasNext()) {
            switch (in.next()) {
                case XMLStreamReader.START_ELEMENT -> {
                    isInDate = in.getLocalName().equals("c") ? isDateCell(in) : isInDate;
                    copyStart(in, out, isInDate);
                }
                case XMLStreamReader.END_ELEMENT -> out.writeEndElement();
                case XMLStreamReader.CHARACTERS, XMLStreamReader.CDATA -> out.writeCharacters(in.getText());
                default -> {}
            }
        }
        out.flush();
    }

    private static void copyStart(XMLStreamReader in, XMLStreamWriter out, boolean isInDate) throws XMLStreamException {
        out.writeStartElement(in.getLocalName());
        if (isSharedFormula(in)) {
            in.getElementText();
            out.writeCharacters("0");
            out.writeEndElement();
        } else if (isInDate && in.getLocalName().equals("v")) {
            out.writeCharacters(dateText(in.getElementText().strip()));
            out.writeEndElement();
        } else {
            for (int index = 0; index < in.getAttributeCount(); index++) {
                String name = in.getAttributeLocalName(index);
                String prefix = in.getAttributePrefix(index);
                if (prefix == null || prefix.isEmpty()) {
                    out.writeAttribute(name, isDateCell(in) && name.equals("t") ? "str" : in.getAttributeValue(index));
                }
            }
        }
    }

    /** A spreadsheet has no time zones, so one that is written is ignored. A time alone stays as it is. */
    private static String dateText(String iso) {
        try {
            return iso.contains("T")
                    ? nameOf(LocalDateTime.parse(iso, DateTimeFormatter.ISO_DATE_TIME))
                    : LocalDate.parse(iso, DateTimeFormatter.ISO_DATE).toString();
        } catch (DateTimeParseException noDate) {
            return iso;
        }
    }

    /** The name that a date is read as, however the workbook stores it. */
    static String nameOf(LocalDateTime date) {
        return date.toLocalDate() + (date.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + date.toLocalTime());
    }
}
