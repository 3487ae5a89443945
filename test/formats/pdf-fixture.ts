/** Text at a place, in points from the top left of the page. */
export type Drawn = [text: string, x: number, y: number, size?: number];

/** A PDF in Courier, whose letters are 0.6 of their size wide. A page without text holds a picture. */
export function pdf(...pages: Drawn[][]): Buffer {
  return inFont('/Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding', pages);
}

/** In a Japanese font that is not embedded, and whose encoding is one of Adobe's CMaps. `V` writes in columns. */
export function japanesePdf(mode: 'H' | 'V', drawn: Drawn[]): Buffer {
  const font = `/Subtype /Type0 /BaseFont /Mincho /Encoding /UniJIS-UTF16-${mode} /DescendantFonts [<< /Type /Font
    /Subtype /CIDFontType0 /BaseFont /Mincho /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 4 >>
    /FontDescriptor << /Type /FontDescriptor /FontName /Mincho /Flags 6 >> >>]`;
  const encoded = (text: string) => Buffer.from(text, 'utf16le').swap16().toString('latin1');
  return inFont(font, [drawn.map(([text, ...place]) => [encoded(text), ...place])]);
}

function inFont(font: string, pages: Drawn[][]): Buffer {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `${4 + 2 * at} 0 R`).join(' ')}] >>`,
    `<< /Type /Font ${font} >>`,
    ...pages.flatMap((drawn, at) => {
      const content =
        drawn
          .map(
            ([text, x, y, size = 10]) =>
              `BT /F ${size} Tf ${x} ${800 - y} Td (${text.replace(/[()\\]/g, '\\$&')}) Tj ET`,
          )
          .join('\n') || 'q 600 0 0 800 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 ID x EI Q';
      return [
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Resources << /Font << /F 3 0 R >> >> /Contents ${5 + 2 * at} 0 R >>`,
        `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  let places = '0000000000 65535 f \n';
  objects.forEach((object, at) => {
    places += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const size = objects.length + 1;
  return Buffer.from(
    `${file}xref\n0 ${size}\n${places}trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF`,
    'latin1',
  );
}

export function column(x: number, y: number, lines: string[]): Drawn[] {
  return lines.map((text, at) => [text, x, y + 12 * at]);
}
