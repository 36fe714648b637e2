import { field, hook, model, t } from '@objmap/core';

/** Dates such as `Sun Aug 31 00:29:15 +0000 2014`, in JSON alone. */
const twitterDates = hook(Date, {
  format: 'json',
  from: t.string,
  unmarshal: (text) => new Date(text),
  marshal: (date) => date.toUTCString().replace(/(\w+), (\d+) (\w+) (\d+) (\S+) GMT/, '$1 $3 $2 $5 +0000 $4'),
});

@model({ rename: 'snake_case', mixins: [twitterDates] })
class Base {}

class Entity extends Base {
  @field(t.tuple(t.int, t.int)) indices!: [number, number];
}

class Hashtag extends Entity {
  @field(String) text!: string;
}

class Mention extends Entity {
  @field(t.int) id!: number;
  @field(String) idStr!: string;
  @field(String) name!: string;
  @field(String) screenName!: string;
}

class Link extends Entity {
  @field(String) url!: string;
  @field(String) expandedUrl!: string;
  @field(String) displayUrl!: string;
}

class Media extends Link {
  @field(BigInt) id!: bigint;
  @field(String) idStr!: string;
  @field(URL) mediaUrl!: URL;
  @field(URL) mediaUrlHttps!: URL;
  @field(t.literal('photo')) type!: 'photo';
  @field(t.record(t.object({ w: t.int, h: t.int, resize: t.literal('fit', 'crop') }))) sizes!: Record<
    string,
    { w: number; h: number; resize: 'fit' | 'crop' }
  >;
  @field(t.optional(BigInt)) sourceStatusId?: bigint;
  @field(t.optional(String)) sourceStatusIdStr?: string;
}

class Entities extends Base {
  @field(t.array(Hashtag)) hashtags!: Hashtag[];
  @field(t.array(Hashtag)) symbols!: Hashtag[];
  @field(t.array(Link)) urls!: Link[];
  @field(t.array(Mention)) userMentions!: Mention[];
  @field(t.optional(t.array(Media))) media?: Media[];
}

export class User extends Base {
  @field(t.int) id!: number;
  @field(Date) createdAt!: Date;
  @field(t.nullable(String)) url!: string | null;
  @field(t.nullable(t.int)) utcOffset!: number | null;
  @field(t.nullable(String)) timeZone!: string | null;
  @field(t.optional(URL)) profileBannerUrl?: URL;
  @field(t.record(t.object({ urls: t.array(Link) }))) entities!: Record<string, { urls: Link[] }>;
  idStr = '';
  name = '';
  screenName = '';
  location = '';
  description = '';
  lang = '';
  profileBackgroundColor = '';
  profileBackgroundImageUrl = '';
  profileBackgroundImageUrlHttps = '';
  profileImageUrl = '';
  profileImageUrlHttps = '';
  profileLinkColor = '';
  profileSidebarBorderColor = '';
  profileSidebarFillColor = '';
  profileTextColor = '';
  followersCount = 0;
  friendsCount = 0;
  listedCount = 0;
  favouritesCount = 0;
  statusesCount = 0;
  protected = false;
  geoEnabled = false;
  verified = false;
  contributorsEnabled = false;
  isTranslator = false;
  isTranslationEnabled = false;
  profileBackgroundTile = false;
  profileUseBackgroundImage = false;
  defaultProfile = false;
  defaultProfileImage = false;
  following = false;
  followRequestSent = false;
  notifications = false;
}

export class Status extends Base {
  @field(t.object({ resultType: String, isoLanguageCode: String })) metadata!: {
    resultType: string;
    isoLanguageCode: string;
  };
  @field(Date) createdAt!: Date;
  @field(BigInt) id!: bigint;
  @field(t.nullable(BigInt)) inReplyToStatusId!: bigint | null;
  @field(t.nullable(String)) inReplyToStatusIdStr!: string | null;
  @field(t.nullable(t.int)) inReplyToUserId!: number | null;
  @field(t.nullable(String)) inReplyToUserIdStr!: string | null;
  @field(t.nullable(String)) inReplyToScreenName!: string | null;
  @field(User) user!: User;
  @field(Entities) entities!: Entities;
  @field(t.optional(() => Status)) retweetedStatus?: Status;
  @field(t.optional(Boolean)) possiblySensitive?: boolean;
  idStr = '';
  text = '';
  source = '';
  lang = '';
  retweetCount = 0;
  favoriteCount = 0;
  truncated = false;
  favorited = false;
  retweeted = false;
  geo: unknown;
  coordinates: unknown;
  place: unknown;
  contributors: unknown;
}

class SearchMetadata extends Base {
  @field(BigInt) maxId!: bigint;
  @field(BigInt) sinceId!: bigint;
  completedIn = 0;
  count = 0;
  maxIdStr = '';
  sinceIdStr = '';
  nextResults = '';
  query = '';
  refreshUrl = '';
}

export class Search extends Base {
  @field(t.array(Status)) statuses!: Status[];
  @field(SearchMetadata) searchMetadata!: SearchMetadata;
}
