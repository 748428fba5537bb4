xml-well-formed: {description: 'Each XML file is well-formed, and in the encoding that it declares.'}
