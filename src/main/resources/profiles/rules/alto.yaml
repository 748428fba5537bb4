xml-well-formed: {description: 'Each film.xml, MODS, MIX and ALTO is well-formed, and valid by its schema.'}
alto-schema: {description: 'Each ALTO is of a version that is taken, and valid by its schema.'}
