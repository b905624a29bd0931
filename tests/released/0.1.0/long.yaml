vessel: {design_category: A, length_hull: 30}
