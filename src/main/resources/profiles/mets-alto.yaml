name: mets-alto
description: Issues and books that METS describes, with images, ALTO and PDFs wherever it says.
chosen-by: mets

values:
  name: {pattern: '.+?', means: any text}

delivery:
  forms:
    batch: {batch: '{name}', suffix: '[-RT{roundtrip}]'}

mets:
  parts:
    mets: {content: mets, rules: {xml: xml-well-formed}}
    alto: {ending: .xml, root: alto, content: alto, rules: {xml-well-formed: xml-well-formed, alto-schema: alto-schema}}
    xml: {ending: .xml, content: xml}
    tiff: {ending: [.tif, .tiff], content: tiff}
    jp2: {ending: .jp2, content: jp2, rules: {J1: jp2, J2: jp2-coding}}
    jpeg: {ending: [.jpg, .jpeg], content: jpeg}
    png: {ending: .png, content: png}
    pdf: {ending: .pdf, content: pdf}

rules:
  required: {description: 'The delivery has a METS of an issue or a book.'}
  xml-well-formed: {description: 'Each METS, and each XML file that one names, is well-formed.'}
  mets-idref: {severity: error, description: 'Each FILEID is the ID of a file, and each DMDID and ADMID names IDs in its METS.'}
  alto-schema: warning
  jp2-coding: {description: 'Each JP2 has the coding that is demanded, if one is.'}
  pdf-one-page: {description: 'Each PDF has a page, or as many as are demanded.', settings: {pages: ~}}
  pdf-conforms: {description: 'Each PDF conforms to the flavour of PDF/A that is demanded, if one is.', settings: {pdfa: none}}
  pdf-passive: {severity: off, description: 'A PDF has no script, no form field and no annotation.'}
  pdf-text: off
  pdf-attachment: off
  pdf-trailer: off
  pdf-inspect: off
  pdf-tolerated: off
