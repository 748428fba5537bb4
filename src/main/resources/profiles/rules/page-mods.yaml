X1: {description: 'Each film.xml, MODS, MIX and ALTO is well-formed, and valid by its schema.'}
