named-present: {description: Each file that a METS names is there.}
mets-href: {description: Each FLocat lies inside the delivery.}
mets-sum: {description: 'Each file has the size and the sum that its METS, or the PREMIS in that, gives.'}
mets-sum-form: {description: Each sum in a METS has as many hex digits as its algorithm gives.}
