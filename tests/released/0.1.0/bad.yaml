vessel: {length_hull: long}
