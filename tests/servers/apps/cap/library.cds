@path: '/odata'
@cds.query.limit.default: 3
service Library {
  entity Authors {
    key ID    : Integer;
        name  : String;
        books : Association to many Books on books.author = $self;
  }

  entity Books {
    key ID         : Integer;
        title      : String    @mandatory;
        year       : Integer;
        author     : Association to Authors;
        modifiedAt : Timestamp @odata.etag @cds.on.insert: $now @cds.on.update: $now;
  }

  entity Tags {
    key code  : String;
        label : String;
  }

  entity Lines {
    key orderNo  : String;
    key pos      : Integer;
        quantity : Integer;
  }

  entity Notes {
    key ID   : UUID;
        text : String;
  }
}
