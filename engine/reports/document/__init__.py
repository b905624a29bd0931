"""What a report says, in no particular format. The web page and the PDF both set this."""
