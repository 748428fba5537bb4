unnamed: {severity: warning, description: 'Each file is a METS, a checksum file or a marker, or a METS names it.'}
page-order: {severity: warning, description: The ORDER of an issue's pages neither skips nor repeats.}
issue-repeats: {severity: warning, description: 'No two issues have the same title, date and number.'}
no-sums: {severity: notice, description: Without a checksum nothing shows that a file arrived unchanged.}
all-or-none: {severity: notice, description: 'A kind of file that may be left out as a whole, and is, is pointed out.'}
mets-area: {description: The BEGIN and the END of each area are IDs in the ALTO that it points at.}
mets-pages: {description: 'Each METS has a page, or points at other METS files.'}
mets-described: {severity: warning, description: The MODS of an issue gives its title and its date.}
page-image: {severity: warning, description: Each page has an image or a PDF.}
alto-page: {description: Each ALTO has a Page.}
alto-size: {severity: warning, description: 'The Page of an ALTO has the size of one of its page''s images, within 1%.'}
