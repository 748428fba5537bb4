pdf-opens: {description: Each PDF can be opened and parsed.}
pdf-whole: {description: 'The content, fonts and pictures of a page can be decoded to their end.'}
pdf-plain: {description: A PDF is not encrypted and needs no password.}
pdf-trailer: {description: 'A PDF has a file identifier, and no data after its end.'}
pdf-passive: {description: 'A PDF has no sound, film, scripts, actions or forms that PDF/A-1b forbids, no script anywhere else, and no XFA.'}
pdf-one-page: {description: Each PDF has exactly one page., settings: {pages: 1}}
pdf-conforms:
  description: A PDF conforms to the flavour of PDF/A that is demanded, where that is not judged clause by clause.
  settings: {pdfa: 1b by clause}
pdf-text: {severity: warning, description: A page has text that can be searched. A full-page advertisement may have none.}
pdf-attachment: {severity: warning, description: A PDF has no attachments. The printer's settings (*.joboptions) are only a notice.}
pdf-inspect: {severity: warning, description: 'A PDF has sound, embedded fonts and no outside content, and fails no other clause of PDF/A-1b that needs a look.'}
pdf-tolerated: {severity: notice, description: A PDF also meets the clauses of PDF/A-1b whose failure the library tolerates.}
