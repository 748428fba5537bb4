png: {description: "Each PNG is whole up to its last chunk, and each chunk agrees with its CRC."}
