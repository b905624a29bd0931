vessel: {design_category: A, length_hull: 8}
panels: [{id: B1, zone: bottom, short_side: 400, thickness: 3}]
