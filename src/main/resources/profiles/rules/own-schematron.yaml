own-schematron: {description: An XML file meets the profile's own Schematron rules.}
