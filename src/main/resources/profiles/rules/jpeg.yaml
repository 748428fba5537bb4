jpeg: {description: Each .jpg is a JPEG that is whole up to its end marker.}
