tiff: {description: 'Each TIFF has a sound structure, and all its data lies inside the file.'}
tiff-coding: {description: 'Each TIFF has the compression, colour and bits that are demanded, if any are.'}
tiff-resolution: {description: 'Each TIFF has the resolution that is demanded, if one is. If it states none, it is a warning at most.'}
