vessel: {length_hull: 8}
panels: [{id: B1, zone: bottom}]
