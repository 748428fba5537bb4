own-xsd: {description: An XML file is valid by the profile's own XSD.}
