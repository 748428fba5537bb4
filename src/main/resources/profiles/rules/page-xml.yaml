xml-well-formed: {description: 'Each XML file is well-formed, and in the encoding that it declares.'}
xml-valid: {description: 'A pdfinfo or an article has the required elements, in their order and of their types.'}
