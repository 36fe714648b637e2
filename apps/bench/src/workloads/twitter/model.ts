// A page of search results: wide objects, mostly of strings. Ids beyond 2^53 are doubles, as `JSON.parse` gives them.
import { field, t } from '@objmap/core';

/** Why a status was found. */
export class Metadata {
  @field(String) result_type!: string;
  @field(String) iso_language_code!: string;
}

/** A tag or symbol in a text. */
export class Hashtag {
  @field(String) text!: string;
  @field(t.array(t.int)) indices!: number[];
}

/** A link in a text. */
export class Link {
  @field(String) url!: string;
  @field(String) expanded_url!: string;
  @field(String) display_url!: string;
  @field(t.array(t.int)) indices!: number[];
}

/** The links in a text. */
export class Links {
  @field(t.array(Link)) urls!: Link[];
}

/** A user named in a text. */
export class Mention {
  @field(String) screen_name!: string;
  @field(String) name!: string;
  @field(t.int) id!: number;
  @field(String) id_str!: string;
  @field(t.array(t.int)) indices!: number[];
}

/** One size of a picture. */
export class Size {
  @field(t.int) w!: number;
  @field(t.int) h!: number;
  @field(String) resize!: string;
}

/** The sizes of a picture. */
export class Sizes {
  @field(Size) medium!: Size;
  @field(Size) small!: Size;
  @field(Size) thumb!: Size;
  @field(Size) large!: Size;
}

/** An attached picture. */
export class Media {
  @field(Number) id!: number;
  @field(String) id_str!: string;
  @field(t.array(t.int)) indices!: number[];
  @field(String) media_url!: string;
  @field(String) media_url_https!: string;
  @field(String) url!: string;
  @field(String) display_url!: string;
  @field(String) expanded_url!: string;
  @field(String) type!: string;
  @field(Sizes) sizes!: Sizes;
  @field(t.optional(Number)) source_status_id?: number;
  @field(t.optional(String)) source_status_id_str?: string;
}

/** What the text of a status refers to. */
export class Entities {
  @field(t.array(Hashtag)) hashtags!: Hashtag[];
  @field(t.array(Hashtag)) symbols!: Hashtag[];
  @field(t.array(Link)) urls!: Link[];
  @field(t.array(Mention)) user_mentions!: Mention[];
  @field(t.optional(t.array(Media))) media?: Media[];
}

/** What a profile refers to. */
export class UserEntities {
  @field(t.optional(Links)) url?: Links;
  @field(Links) description!: Links;
}

/** The author of a status. */
export class User {
  @field(t.int) id!: number;
  @field(String) id_str!: string;
  @field(String) name!: string;
  @field(String) screen_name!: string;
  @field(String) location!: string;
  @field(String) description!: string;
  @field(t.nullable(String)) url!: string | null;
  @field(UserEntities) entities!: UserEntities;
  @field(Boolean) protected!: boolean;
  @field(t.int) followers_count!: number;
  @field(t.int) friends_count!: number;
  @field(t.int) listed_count!: number;
  @field(String) created_at!: string;
  @field(t.int) favourites_count!: number;
  @field(t.nullable(t.int)) utc_offset!: number | null;
  @field(t.nullable(String)) time_zone!: string | null;
  @field(Boolean) geo_enabled!: boolean;
  @field(Boolean) verified!: boolean;
  @field(t.int) statuses_count!: number;
  @field(String) lang!: string;
  @field(Boolean) contributors_enabled!: boolean;
  @field(Boolean) is_translator!: boolean;
  @field(Boolean) is_translation_enabled!: boolean;
  @field(String) profile_background_color!: string;
  @field(String) profile_background_image_url!: string;
  @field(String) profile_background_image_url_https!: string;
  @field(Boolean) profile_background_tile!: boolean;
  @field(String) profile_image_url!: string;
  @field(String) profile_image_url_https!: string;
  @field(t.optional(String)) profile_banner_url?: string;
  @field(String) profile_link_color!: string;
  @field(String) profile_sidebar_border_color!: string;
  @field(String) profile_sidebar_fill_color!: string;
  @field(String) profile_text_color!: string;
  @field(Boolean) profile_use_background_image!: boolean;
  @field(Boolean) default_profile!: boolean;
  @field(Boolean) default_profile_image!: boolean;
  @field(Boolean) following!: boolean;
  @field(Boolean) follow_request_sent!: boolean;
  @field(Boolean) notifications!: boolean;
}

/** One post. */
export class Status {
  @field(Metadata) metadata!: Metadata;
  @field(String) created_at!: string;
  @field(Number) id!: number;
  @field(String) id_str!: string;
  @field(String) text!: string;
  @field(String) source!: string;
  @field(Boolean) truncated!: boolean;
  @field(t.nullable(Number)) in_reply_to_status_id!: number | null;
  @field(t.nullable(String)) in_reply_to_status_id_str!: string | null;
  @field(t.nullable(t.int)) in_reply_to_user_id!: number | null;
  @field(t.nullable(String)) in_reply_to_user_id_str!: string | null;
  @field(t.nullable(String)) in_reply_to_screen_name!: string | null;
  @field(User) user!: User;
  @field(t.nullable(String)) geo!: string | null;
  @field(t.nullable(String)) coordinates!: string | null;
  @field(t.nullable(String)) place!: string | null;
  @field(t.nullable(String)) contributors!: string | null;
  @field(t.optional(() => Status)) retweeted_status?: Status;
  @field(t.int) retweet_count!: number;
  @field(t.int) favorite_count!: number;
  @field(Entities) entities!: Entities;
  @field(Boolean) favorited!: boolean;
  @field(Boolean) retweeted!: boolean;
  @field(t.optional(Boolean)) possibly_sensitive?: boolean;
  @field(String) lang!: string;
}

/** The query and its paging. */
export class SearchMetadata {
  @field(Number) completed_in!: number;
  @field(Number) max_id!: number;
  @field(String) max_id_str!: string;
  @field(String) next_results!: string;
  @field(String) query!: string;
  @field(String) refresh_url!: string;
  @field(t.int) count!: number;
  @field(t.int) since_id!: number;
  @field(String) since_id_str!: string;
}

/** The document. */
export class Search {
  @field(t.array(Status)) statuses!: Status[];
  @field(SearchMetadata) search_metadata!: SearchMetadata;
}
