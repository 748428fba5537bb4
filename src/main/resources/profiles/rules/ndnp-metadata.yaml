folder-name: {description: The folders of a title and of an issue have names of the required form.}
reel-name: {severity: warning, description: The folder of a reel has a name of the required form.}
mets-place: {description: 'The METS of an issue lies three folders below the root, and that of a reel two.'}
mets-name: {description: Each METS is named after its folder.}
page-name: {description: The files of a page are named by four digits.}
reel-mets: {severity: warning, description: Each reel of film has a METS of its own.}
batch-fields: {description: The batch file and its entries have their required attributes.}
batch-path: {description: Each entry of the batch file leads to a METS.}
batch-name: {severity: warning, description: The batch file gives the batch's own name.}
batch-agrees: {severity: warning, description: Each entry of the batch file agrees with the folders of its METS.}
batch-lists: {severity: warning, description: The batch file has an entry for each METS.}
issue-type: {description: The METS of an issue has the programme's TYPE.}
issue-fields: {description: 'An issue gives its LCCN, date and edition, and a page its number and its physical location.'}
issue-agrees: {description: 'The LCCN, date and edition of an issue are those of its folders.'}
page-numbers: {description: 'The pages of an issue are numbered 1, 2, 3 and so on, each once.'}
page-set: {description: 'Each page has a file of each USE: service, derivative and ocr.'}
page-reel: {severity: warning, description: The reel number of a page is that of its folder.}
jp2-size: {description: The JP2 of a page has the width and the height of its TIFF.}
alto-unit: {description: Each ALTO measures in inch1200.}
alto-fields: {description: 'Each file of USE ocr is an ALTO that names its image, and gives each word its place.'}
