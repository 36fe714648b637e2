import { boolean, fail, int, list, number, string, stringOrNull } from '../checks.js';
import {
  Entities,
  Hashtag,
  Link,
  Links,
  Media,
  Mention,
  Metadata,
  Search,
  SearchMetadata,
  Size,
  Sizes,
  Status,
  User,
  UserEntities,
} from './model.js';

function writeMetadata(value: Metadata): object {
  if (!(value instanceof Metadata)) fail('Metadata');
  return { result_type: string(value.result_type), iso_language_code: string(value.iso_language_code) };
}

function writeHashtag(value: Hashtag): object {
  if (!(value instanceof Hashtag)) fail('Hashtag');
  return { text: string(value.text), indices: list(value.indices).map(int) };
}

function writeLink(value: Link): object {
  if (!(value instanceof Link)) fail('Link');
  return {
    url: string(value.url),
    expanded_url: string(value.expanded_url),
    display_url: string(value.display_url),
    indices: list(value.indices).map(int),
  };
}

function writeLinks(value: Links): object {
  if (!(value instanceof Links)) fail('Links');
  return { urls: list(value.urls).map(writeLink) };
}

function writeMention(value: Mention): object {
  if (!(value instanceof Mention)) fail('Mention');
  return {
    screen_name: string(value.screen_name),
    name: string(value.name),
    id: int(value.id),
    id_str: string(value.id_str),
    indices: list(value.indices).map(int),
  };
}

function writeSize(value: Size): object {
  if (!(value instanceof Size)) fail('Size');
  return { w: int(value.w), h: int(value.h), resize: string(value.resize) };
}

function writeSizes(value: Sizes): object {
  if (!(value instanceof Sizes)) fail('Sizes');
  return {
    medium: writeSize(value.medium),
    small: writeSize(value.small),
    thumb: writeSize(value.thumb),
    large: writeSize(value.large),
  };
}

function writeMedia(value: Media): object {
  if (!(value instanceof Media)) fail('Media');
  const data: Record<string, unknown> = {
    id: number(value.id),
    id_str: string(value.id_str),
    indices: list(value.indices).map(int),
    media_url: string(value.media_url),
    media_url_https: string(value.media_url_https),
    url: string(value.url),
    display_url: string(value.display_url),
    expanded_url: string(value.expanded_url),
    type: string(value.type),
    sizes: writeSizes(value.sizes),
  };
  if (value.source_status_id !== undefined) data.source_status_id = number(value.source_status_id);
  if (value.source_status_id_str !== undefined) data.source_status_id_str = string(value.source_status_id_str);
  return data;
}

function writeEntities(value: Entities): object {
  if (!(value instanceof Entities)) fail('Entities');
  const data: Record<string, unknown> = {
    hashtags: list(value.hashtags).map(writeHashtag),
    symbols: list(value.symbols).map(writeHashtag),
    urls: list(value.urls).map(writeLink),
    user_mentions: list(value.user_mentions).map(writeMention),
  };
  if (value.media !== undefined) data.media = list(value.media).map(writeMedia);
  return data;
}

function writeUserEntities(value: UserEntities): object {
  if (!(value instanceof UserEntities)) fail('UserEntities');
  const data: Record<string, unknown> = { description: writeLinks(value.description) };
  if (value.url !== undefined) data.url = writeLinks(value.url);
  return data;
}

function writeUser(value: User): object {
  if (!(value instanceof User)) fail('User');
  const data: Record<string, unknown> = {
    id: int(value.id),
    id_str: string(value.id_str),
    name: string(value.name),
    screen_name: string(value.screen_name),
    location: string(value.location),
    description: string(value.description),
    url: stringOrNull(value.url),
    entities: writeUserEntities(value.entities),
    protected: boolean(value.protected),
    followers_count: int(value.followers_count),
    friends_count: int(value.friends_count),
    listed_count: int(value.listed_count),
    created_at: string(value.created_at),
    favourites_count: int(value.favourites_count),
    utc_offset: value.utc_offset === null ? null : int(value.utc_offset),
    time_zone: stringOrNull(value.time_zone),
    geo_enabled: boolean(value.geo_enabled),
    verified: boolean(value.verified),
    statuses_count: int(value.statuses_count),
    lang: string(value.lang),
    contributors_enabled: boolean(value.contributors_enabled),
    is_translator: boolean(value.is_translator),
    is_translation_enabled: boolean(value.is_translation_enabled),
    profile_background_color: string(value.profile_background_color),
    profile_background_image_url: string(value.profile_background_image_url),
    profile_background_image_url_https: string(value.profile_background_image_url_https),
    profile_background_tile: boolean(value.profile_background_tile),
    profile_image_url: string(value.profile_image_url),
    profile_image_url_https: string(value.profile_image_url_https),
    profile_link_color: string(value.profile_link_color),
    profile_sidebar_border_color: string(value.profile_sidebar_border_color),
    profile_sidebar_fill_color: string(value.profile_sidebar_fill_color),
    profile_text_color: string(value.profile_text_color),
    profile_use_background_image: boolean(value.profile_use_background_image),
    default_profile: boolean(value.default_profile),
    default_profile_image: boolean(value.default_profile_image),
    following: boolean(value.following),
    follow_request_sent: boolean(value.follow_request_sent),
    notifications: boolean(value.notifications),
  };
  if (value.profile_banner_url !== undefined) data.profile_banner_url = string(value.profile_banner_url);
  return data;
}

function writeStatus(value: Status): object {
  if (!(value instanceof Status)) fail('Status');
  const data: Record<string, unknown> = {
    metadata: writeMetadata(value.metadata),
    created_at: string(value.created_at),
    id: number(value.id),
    id_str: string(value.id_str),
    text: string(value.text),
    source: string(value.source),
    truncated: boolean(value.truncated),
    in_reply_to_status_id: value.in_reply_to_status_id === null ? null : number(value.in_reply_to_status_id),
    in_reply_to_status_id_str: stringOrNull(value.in_reply_to_status_id_str),
    in_reply_to_user_id: value.in_reply_to_user_id === null ? null : int(value.in_reply_to_user_id),
    in_reply_to_user_id_str: stringOrNull(value.in_reply_to_user_id_str),
    in_reply_to_screen_name: stringOrNull(value.in_reply_to_screen_name),
    user: writeUser(value.user),
    geo: stringOrNull(value.geo),
    coordinates: stringOrNull(value.coordinates),
    place: stringOrNull(value.place),
    contributors: stringOrNull(value.contributors),
    retweet_count: int(value.retweet_count),
    favorite_count: int(value.favorite_count),
    entities: writeEntities(value.entities),
    favorited: boolean(value.favorited),
    retweeted: boolean(value.retweeted),
    lang: string(value.lang),
  };
  if (value.retweeted_status !== undefined) data.retweeted_status = writeStatus(value.retweeted_status);
  if (value.possibly_sensitive !== undefined) data.possibly_sensitive = boolean(value.possibly_sensitive);
  return data;
}

function writeSearchMetadata(value: SearchMetadata): object {
  if (!(value instanceof SearchMetadata)) fail('SearchMetadata');
  return {
    completed_in: number(value.completed_in),
    max_id: number(value.max_id),
    max_id_str: string(value.max_id_str),
    next_results: string(value.next_results),
    query: string(value.query),
    refresh_url: string(value.refresh_url),
    count: int(value.count),
    since_id: int(value.since_id),
    since_id_str: string(value.since_id_str),
  };
}

/** Writes the model by hand. */
export function writeSearch(value: Search): object {
  if (!(value instanceof Search)) fail('Search');
  return {
    statuses: list(value.statuses).map(writeStatus),
    search_metadata: writeSearchMetadata(value.search_metadata),
  };
}
