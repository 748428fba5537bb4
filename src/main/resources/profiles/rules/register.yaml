xml: {description: Each XML file is well-formed. For an authority list this is a warning at most.}
register: {severity: warning, description: 'The root of monumentum.xml is register, and each regEntry has a censusID.'}
