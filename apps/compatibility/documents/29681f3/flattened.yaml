full-name: Kit
city: Oslo
zip: "0150"
go: 3
