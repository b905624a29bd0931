"use strict";

// Returns the data that an element holds as JSON, deflated, in base 64.
async function unpack(id) {
  const text = atob(document.getElementById(id).textContent);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// All HTML that is parsed here was escaped when the report was written.
function parsed(html) {
  return element("template", { innerHTML: html }).content;
}

function button(text, onclick) {
  return element("button", { type: "button", onclick }, text);
}
