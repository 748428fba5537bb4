xml: {description: Each XML file is well-formed. For an authority list this is a warning at most.}
